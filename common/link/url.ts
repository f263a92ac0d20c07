/**
 * Tells whether an address is safe to link to. Mirrors includes/Markup/SafeLinks.php.
 *
 * It refuses schemes instead of allowing them, because `save` has to give the same answer on every
 * site, and sites can add schemes of their own.
 *
 * @param url The address.
 */
export function isSafeUrl( url: string ): boolean {
	// Browsers skip control characters and spaces while they read the scheme.
	return ! /^(javascript|vbscript|data|blob):/i.test(
		url.replace( /[\x00-\x20]/g, '' )
	);
}

/**
 * An address for one of core's blocks, or nothing if it is not safe. Their `save` leaves entities as
 * they are, so that `javascript&colon;`, which is only a file's name, would be read back as a scheme.
 *
 * @param url The address.
 */
export const forCoreBlock = ( url: string | undefined ) =>
	url && isSafeUrl( url )
		? url.replace( /^[^:/?#]*/, ( start ) =>
				start.replaceAll( '&', '%26' )
			)
		: undefined;

/**
 * A short name for an address: its host, mailbox or number.
 *
 * @param url The address.
 */
export function shortName( url: string ): string {
	try {
		const { hostname, pathname } = new URL( url );
		return hostname.replace( /^www\./, '' ) || pathname;
	} catch {
		return url;
	}
}
