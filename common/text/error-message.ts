/**
 * The message of an error. `apiFetch` rejects with a plain object that has one.
 *
 * @param error What was thrown.
 */
export const messageOf = ( error: unknown ): string =>
	String(
		typeof error === 'object' && error && 'message' in error
			? error.message
			: error
	);
