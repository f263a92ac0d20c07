import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import './editor.scss';

registerBlock( 'ashlar/team', {
	icon: icon(
		'M8 6a2.5 2.5 0 1 1 0 5 2.5 2.5 0 0 1 0-5Zm8 0a2.5 2.5 0 1 1 0 5 2.5 2.5 0 0 1 0-5ZM3.5 18v-2a3 3 0 0 1 3-3h2a3 3 0 0 1 3 3v2Zm9 0v-2a3 3 0 0 1 3-3h2a3 3 0 0 1 3 3v2Z'
	),
	edit: Edit,
	save,
} );
