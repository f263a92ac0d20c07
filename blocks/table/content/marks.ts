// The tick and the cross are characters, so they are readable without the plugin. The server names them.
import { __ } from '@wordpress/i18n';
import { registerFormatType } from '@wordpress/rich-text';

export const MARKS = {
	yes: '<span class="ashlar-yes">✓</span>',
	no: '<span class="ashlar-no">✗</span>',
};

// As objects, or text that is typed after one would become part of it, and be read out as "Yes".
export function registerMarks(): void {
	for ( const [ name, title ] of Object.entries( {
		yes: __( 'Yes', 'ashlar-blocks' ),
		no: __( 'No', 'ashlar-blocks' ),
	} ) ) {
		// Not inline, because the published type lacks `contentEditable`.
		const format = {
			title,
			tagName: 'span',
			className: `ashlar-${ name }`,
			contentEditable: false,
			interactive: false,
			object: false,
			edit: () => null,
		};
		registerFormatType( `ashlar/${ name }`, format );
	}
}
