import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ImageField, Repeater } from '../../toolkit';
import { useSettled } from '../../common/editing/use-settled';
import {
	hasImage,
	imageAttributes,
	imageFrom,
} from '../../common/image/image-value';
import { headingTag } from '../../common/saving/optional-text';
import { keepTyping } from '../../common/text/field-keys';
import { TextField } from '../../common/text/text-field';
import type { Attributes } from './attributes';
import { Controls } from './controls';
import { hasBody, part, rootProps } from './markup';
import { NEW_LINK, ProfileLink } from './profile-link';

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const image = imageFrom( attributes );
	// Otherwise the block looks as it will on the page.
	const showEmpty =
		isOpen || ! ( hasBody( attributes ) || hasImage( image ) );

	const field = (
		key: 'name' | 'role' | 'text',
		tagName: string,
		placeholder: string
	) => (
		<TextField
			showEmpty={ showEmpty }
			identifier={ key }
			tagName={ tagName }
			className={ part( key ) }
			placeholder={ placeholder }
			enterKeyHint={ key === 'text' ? undefined : 'next' }
			value={ attributes[ key ] }
			onChange={ ( value ) => setAttributes( { [ key ]: value } ) }
		/>
	);

	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
			onKeyDownCapture={ keepTyping }
		>
			<Controls
				attributes={ attributes }
				setAttributes={ setAttributes }
			/>
			<ImageField
				className={ part( 'portrait' ) }
				label={ __( 'Portrait', 'ashlar-blocks' ) }
				defaultSize="medium"
				showPlaceholder={ showEmpty }
				value={ image }
				onChange={ ( next ) =>
					setAttributes( imageAttributes( next ) )
				}
			/>
			<div className={ part( 'body' ) }>
				{ field(
					'name',
					headingTag( attributes.level ),
					__( 'Name', 'ashlar-blocks' )
				) }
				{ field( 'role', 'p', __( 'Role', 'ashlar-blocks' ) ) }
				{ field(
					'text',
					'p',
					__( 'About this person', 'ashlar-blocks' )
				) }
				<Repeater
					className={ part( 'links' ) }
					addLabel={ __( 'Add profile link', 'ashlar-blocks' ) }
					showControls={ isOpen }
					defaults={ NEW_LINK }
					item={ ProfileLink }
					value={ attributes.links }
					onChange={ ( links ) => setAttributes( { links } ) }
				/>
			</div>
		</div>
	);
}
