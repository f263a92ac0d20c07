const MARK = /data-(rich-text-comment|disable-rich-text-)/i;

/**
 * Removes the attributes in which the editor's rich text parks comments and event handlers while it
 * shows them. WordPress lets any author write them, as it does every `data-*`, and rich text would
 * turn them into the real thing when it next writes the HTML.
 *
 * @param html The rich text.
 * @return The same string if it has none.
 */
export function disarm( html: string ): string {
	if ( ! MARK.test( html ) ) {
		return html;
	}
	const { body } = document.implementation.createHTMLDocument();
	body.innerHTML = html;
	let isChanged = false;
	for ( const element of body.querySelectorAll( '*' ) ) {
		for ( const name of element.getAttributeNames() ) {
			if ( MARK.test( name ) ) {
				element.removeAttribute( name );
				isChanged = true;
			}
		}
	}
	return isChanged ? body.innerHTML : html;
}
