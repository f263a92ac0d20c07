import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import { transforms } from './transforms';

registerBlock( 'ashlar/button-with-link', {
	icon: icon(
		'M5 6.5h14a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2ZM4.5 8v8h15V8ZM7 11.25h6.5v-2L17 12l-3.5 2.75v-2H7Z'
	),
	edit: Edit,
	save,
	transforms,
} );
