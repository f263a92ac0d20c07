import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { deprecated } from './deprecated';
import { Edit } from './edit';
import { save } from './save';

registerBlock( 'ashlar/hero', {
	icon: icon(
		'M3 4h18v16H3Zm1.5 1.5v13h15v-13ZM7 8h10v2.5H7Zm0 5.5h4.5V16H7Zm5.5 0H17V16h-4.5Z'
	),
	edit: Edit,
	save,
	deprecated,
} );
