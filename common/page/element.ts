/**
 * Makes an element, for the scripts that visitors load. Strings become text, never markup.
 *
 * @param tag        Its name.
 * @param attributes Its attributes.
 * @param children   What it holds.
 */
export function element< Tag extends keyof HTMLElementTagNameMap >(
	tag: Tag,
	attributes: Record< string, string > = {},
	...children: ( Node | string )[]
): HTMLElementTagNameMap[ Tag ] {
	const made = document.createElement( tag );
	for ( const [ name, value ] of Object.entries( attributes ) ) {
		made.setAttribute( name, value );
	}
	made.append( ...children );
	return made;
}
