import { __, sprintf } from '@wordpress/i18n';
import { ButtonWithLink, type ItemProps, type LinkValue } from '../../toolkit';

export const NEW_LINK: LinkValue = { text: '' };

export function ProfileLink( {
	value,
	onChange,
	index,
}: ItemProps< LinkValue > ) {
	return (
		<ButtonWithLink
			variant="link"
			label={ sprintf(
				/* translators: %d: the link's position in the list. */
				__( 'Profile link %d', 'ashlar-blocks' ),
				index + 1
			) }
			placeholder={ __( 'Link text', 'ashlar-blocks' ) }
			value={ value }
			onChange={ onChange }
		/>
	);
}
