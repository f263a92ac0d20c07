import { useRefEffect } from '@wordpress/compose';

/**
 * Gives a ref that keeps the caret typable after a tick, a cross or a footnote. WordPress 7.1 puts a
 * caret that follows such an object inside the object's wrapper, where keys do nothing.
 */
export const useCaretAfterObjects = () =>
	useRefEffect< HTMLElement >( ( table ) => {
		const { ownerDocument: page } = table;
		function mend() {
			const selection = page.getSelection();
			const wrapper =
				selection?.isCollapsed && selection.anchorNode?.parentElement;
			if (
				wrapper &&
				wrapper.matches( '.rich-text [contenteditable="false"]' ) &&
				table.contains( wrapper )
			) {
				selection.getRangeAt( 0 ).setStartAfter( wrapper );
			}
		}
		const listening = new AbortController();
		// A fast typist's key comes before the selection is reported.
		for ( const type of [ 'selectionchange', 'keydown' ] ) {
			page.addEventListener( type, mend, {
				signal: listening.signal,
				capture: true,
			} );
		}
		return () => listening.abort();
	}, [] );
