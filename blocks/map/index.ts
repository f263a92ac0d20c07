import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { LazyEdit } from './lazy-edit';
import { save } from './save';
import { transforms } from './transforms';
import './editor.scss';

registerBlock( 'ashlar/map', {
	icon: icon(
		'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2Zm1.5 1.1v10.8l3.75-1.25V5.85Zm5.25-1.25v10.8l4.5 1.5V7.35Zm6 1.5v10.8l3.75-1.25V6.1Z'
	),
	edit: LazyEdit,
	save,
	transforms,
} );
