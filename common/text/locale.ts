/**
 * An element's language, as `Intl` takes it. It refuses some of WordPress's tags, such as `pt-PT-ao90`.
 *
 * @param element The element. By default, the page's root.
 */
export const localeOf = (
	element: Element = document.documentElement
): string =>
	/^[a-z]{2,3}(-[A-Z]{2})?/.exec(
		element.closest( '[lang]' )?.getAttribute( 'lang' ) ?? ''
	)?.[ 0 ] ?? 'en';
