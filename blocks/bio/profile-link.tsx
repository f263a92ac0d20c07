import { createContext, useContext } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { ButtonWithLink, type ItemProps, type LinkValue } from '../../toolkit';

export const NEW_LINK: LinkValue = { text: '' };

/** Draws a link's icon, if the block has icons. */
export const SiteIconContext = createContext<
	ComponentType< { url?: string } > | undefined
>( undefined );

export function ProfileLink( {
	value,
	onChange,
	index,
}: ItemProps< LinkValue > ) {
	const SiteIcon = useContext( SiteIconContext );
	return (
		<>
			{ SiteIcon && <SiteIcon url={ value.url } /> }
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
		</>
	);
}
