// Hides the design controls that brand lock or a theme asks to. See extensions/controls/server/BlockControls.php.
import { addFilter } from '@wordpress/hooks';
import { config } from '../../common/config/config';

declare global {
	interface AshlarConfig {
		/** By block, then by theme.json setting: the value that the editor is to see. */
		controls: Record< string, Record< string, unknown > >;
	}
}

const controls = config( 'controls' ) ?? {};

if ( Object.keys( controls ).length ) {
	// A list of presets is also asked for by origin, as in `color.palette.theme`.
	addFilter(
		'blockEditor.useSetting.before',
		'ashlar/block-controls',
		( value: unknown, path: string, clientId: string, block: string ) =>
			controls[ block ]?.[ path.split( '.', 2 ).join( '.' ) ] ?? value
	);
}
