import { createContext, useContext } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { ButtonWithLink, type ItemProps, type LinkValue } from '../../toolkit';
import { useLock } from '../../common/bindings/locks';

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
	const lock = useLock();
	return (
		<>
			{ SiteIcon && <SiteIcon url={ value.url } /> }
			<ButtonWithLink
				variant="link"
				identifier={ lock( `link${ index + 1 }Text` ) }
				isUrlLocked={ !! lock( `link${ index + 1 }Url` ) }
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
