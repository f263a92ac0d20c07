import { extendBlock } from '../../toolkit';
import { isEnabled } from '../../common/config/enabled';

// Only the choice goes. Images that are Rounded already keep core's look.
if ( isEnabled( 'replaceRounded' ) ) {
	extendBlock( 'core/image', {
		settings: ( { styles = [] } ) => ( {
			styles: styles.filter( ( { name } ) => name !== 'rounded' ),
		} ),
	} );
}
