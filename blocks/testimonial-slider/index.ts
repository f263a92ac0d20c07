import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import './editor.scss';

registerBlock( 'ashlar/testimonial-slider', {
	icon: icon(
		'M5 4h14v12H5Zm1.5 1.5v9h11v-9ZM8.5 8H11v4H9.5v-1.5h-1ZM13 8h2.5v4H14v-1.5h-1ZM7 18h2v2H7Zm4 0h2v2h-2Zm4 0h2v2h-2Z'
	),
	edit: Edit,
	save,
} );
