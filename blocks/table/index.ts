import { registerBlock } from '../../common/registration/register';
import { registerMarks } from './content/marks';
import { Edit } from './edit';
import { tableIcon } from './icons';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlock( 'ashlar/table', {
	icon: tableIcon,
	edit: Edit,
	save,
	transforms,
} );
registerMarks();
