/**
 * A language as `Intl` takes it. It refuses some of WordPress's tags, such as `pt-PT-ao90`.
 *
 * @param tag A language tag.
 */
export const intlLocale = ( tag: string ): string =>
	/^[a-z]{2,3}(-[A-Z]{2})?/.exec( tag )?.[ 0 ] ?? 'en';

/**
 * An element's language.
 *
 * @param element The element. By default, the page's root.
 */
export const localeOf = (
	element: Element = document.documentElement
): string =>
	intlLocale( element.closest( '[lang]' )?.getAttribute( 'lang' ) ?? '' );
