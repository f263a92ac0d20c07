import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import './editor.scss';

registerBlock( 'ashlar/feature-list', {
	icon: icon(
		'M4 5h4v4H4Zm6.5 1H20v2h-9.5ZM4 15h4v4H4Zm6.5 1H20v2h-9.5ZM4 10h4v4H4Zm6.5 1H17v2h-6.5Z'
	),
	edit: Edit,
	save,
} );
