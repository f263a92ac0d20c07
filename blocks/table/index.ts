import { registerBlockType } from '@wordpress/blocks';
import { Edit } from './edit';
import { tableIcon } from './icons';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlockType( 'ashlar/table', {
	icon: tableIcon,
	edit: Edit,
	save,
	transforms,
} );
