import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { filesIcon } from './icon';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlock( 'ashlar/file-uploader', {
	icon: filesIcon,
	edit: Edit,
	save,
	transforms,
} );
