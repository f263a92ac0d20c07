// What the script and its extras agree on.

/** Starts the class of each part of the block. */
export const PART = 'wp-block-ashlar-table__';

/** Where on `window` the extras are. Unlike a name, no element's id can stand for it. */
export const EXTRAS = Symbol.for( 'ashlar-table-extras' );

/**
 * Fills in a translated text.
 *
 * @param label  Has `%s`, or `%1$s` and so on.
 * @param values What they stand for.
 */
export const fill = ( label: string, ...values: string[] ): string =>
	label.replace(
		/%(?:(\d)\$)?[sd]/g,
		( _, place = 1 ) => values[ place - 1 ] ?? ''
	);
