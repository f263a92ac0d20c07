import { createRoot } from '@wordpress/element';
import { config } from '../../common/config/config';
import { Form } from './form';
import './settings.scss';

const container = document.getElementById( 'ashlar-settings' );
const site = config( 'settings' );
if ( container && site ) {
	createRoot( container ).render( <Form site={ site } /> );
}
