import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlock( 'ashlar/image-with-text', {
	icon: icon(
		'M3 6h9v12H3Zm1.5 1.5v6.3l2.3-2.5 3.7 3.6V7.5ZM14 6h7v2.5h-7Zm0 5h7v1.5h-7Zm0 3.5h4.5V16H14Z'
	),
	edit: Edit,
	save,
	transforms,
} );
