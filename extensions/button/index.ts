import { store as blocksStore, unregisterBlockStyle } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { __ } from '@wordpress/i18n';
import { extendBlock } from '../../toolkit';
import { isEnabled } from '../../common/config/enabled';

const BRAND_STYLES = {
	'core/button': [ 'primary-button', 'secondary-button' ],
	'ashlar/button-with-link': [ 'primary', 'secondary' ],
};

// Brand lock. The server hides the controls; this leaves two styles to choose from.
if ( isEnabled( 'brandLock' ) ) {
	// Without a default among them, the editor would offer one more.
	extendBlock( 'core/button', {
		settings: () => ( {
			styles: [
				{
					name: 'primary-button',
					label: __( 'Primary', 'ashlar-blocks' ),
					isDefault: true,
				},
			],
		} ),
	} );

	// By then themes and plugins have added theirs.
	domReady( () => {
		for ( const [ block, kept ] of Object.entries( BRAND_STYLES ) ) {
			for ( const { name } of select( blocksStore ).getBlockStyles(
				block
			) ?? [] ) {
				if ( ! kept.includes( name ) ) {
					unregisterBlockStyle( block, name );
				}
			}
		}
	} );
}
