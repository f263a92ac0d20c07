import type { Service } from '../provider/types';

let observer: MutationObserver | undefined;

/**
 * Keeps the provider's styles on. When core's router turns a page, it switches off every stylesheet
 * that the new page's HTML does not name, and these were added by script.
 *
 * @param service The site's settings.
 */
export function keepStyles( service: Service ): void {
	// Google's script adds style elements of its own, for classes that start with gm-.
	const isProviders = ( owner: Node | null ) =>
		owner instanceof HTMLLinkElement
			? owner.getAttribute( 'href' ) === service.style
			: service.provider === 'google' &&
				owner instanceof HTMLStyleElement &&
				! owner.id &&
				owner.textContent.includes( '.gm-' );

	function restore() {
		for ( const sheet of document.styleSheets ) {
			if ( sheet.disabled && isProviders( sheet.ownerNode ) ) {
				sheet.disabled = false;
			}
		}
	}

	observer ??= new MutationObserver( restore );
	observer.observe( document, {
		childList: true,
		characterData: true,
		subtree: true,
	} );
	restore();
}
