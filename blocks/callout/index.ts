import { icon } from '../../common/registration/icon';
import { registerBlock } from '../../common/registration/register';
import { Edit } from './edit';
import { save } from './save';
import { transforms } from './transforms';

registerBlock( 'ashlar/callout', {
	icon: icon( 'M3 5h18v14H3Zm4 1.5v11h12.5v-11ZM9 9h6v2H9Zm0 4h8.5v1.5H9Z' ),
	edit: Edit,
	save,
	transforms,
} );
