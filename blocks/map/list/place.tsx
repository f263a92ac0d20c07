import { __, sprintf } from '@wordpress/i18n';
import { ButtonWithLink, type ItemProps } from '../../../toolkit';
import { useLock } from '../../../common/bindings/locks';
import { hasImage } from '../../../common/image/image-value';
import { linkFields, linkOf } from '../../../common/link/link-fields';
import { isEmptyLink } from '../../../common/link/link-value';
import type { Marker } from '../attributes';
import { Badge } from '../editor/badges';
import { part } from '../markup';
import { useEntry } from './list-context';
import { PlaceSettings } from './place-settings';
import { Text, Title } from './texts';

export const NEW_MARKER: Marker = { lat: '0', lng: '0', title: '', text: '' };

export function Place( {
	value,
	onChange,
	index: slot,
	isActive,
}: ItemProps< Marker > ) {
	const { index, badge } = useEntry( slot );
	/* translators: %d: the marker's position in the list. */
	const name = sprintf( __( 'Marker %d', 'ashlar-blocks' ), index + 1 );
	const lock = useLock();
	const link = linkOf( value );
	return (
		<>
			<Badge { ...badge } />
			<Title
				{ ...{ value, onChange } }
				identifier={ lock( `marker${ index + 1 }Title` ) }
				label={ name }
				placeholder={ __( 'Name this place…', 'ashlar-blocks' ) }
			/>
			{ hasImage( { url: value.imageUrl } ) && (
				<img
					className={ part( 'picture' ) }
					src={ value.imageUrl }
					alt={ value.imageAlt ?? '' }
				/>
			) }
			<Text
				{ ...{ value, onChange, isActive } }
				identifier={ lock( `marker${ index + 1 }Text` ) }
				label={ __( 'About this place', 'ashlar-blocks' ) }
				placeholder={ __( 'Address, opening hours…', 'ashlar-blocks' ) }
			/>
			{ ( isActive || ! isEmptyLink( link ) ) && (
				<ButtonWithLink
					variant="link"
					className={ part( 'link' ) }
					label={ __( 'Link text', 'ashlar-blocks' ) }
					placeholder={ __( 'Add a link…', 'ashlar-blocks' ) }
					isOptional
					value={ link }
					onChange={ ( next ) => onChange( linkFields( next ) ) }
				/>
			) }
			{ isActive && (
				<PlaceSettings { ...{ value, onChange, name, slot } } />
			) }
		</>
	);
}
