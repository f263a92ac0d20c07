import { registerBlock } from '../../common/registration/register';
import { filesIcon } from './icon';
import { LazyEdit } from './lazy-edit';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlock( 'ashlar/file-uploader', {
	icon: filesIcon,
	edit: LazyEdit,
	save,
	transforms,
} );
