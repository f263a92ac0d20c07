import { registerBlockType } from '@wordpress/blocks';
import { Edit } from './edit';
import { filesIcon } from './icon';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlockType( 'ashlar/file-uploader', {
	icon: filesIcon,
	edit: Edit,
	save,
	transforms,
} );
