import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import './editor.scss';

registerBlock( 'ashlar/bio', {
	icon: icon(
		'M7.5 6.5a2.5 2.5 0 1 1 0 5 2.5 2.5 0 0 1 0-5ZM3 17.5V16a3 3 0 0 1 3-3h3a3 3 0 0 1 3 3v1.5ZM14 7h7v2h-7Zm0 4.5h7V13h-7Zm0 3.5h4.5v1.5H14Z'
	),
	edit: Edit,
	save,
} );
