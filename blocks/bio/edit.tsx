import { useBlockEditingMode, useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ImageField, Repeater } from '../../toolkit';
import { lookOf } from '../../common/attributes/look';
import { useImageLocks } from '../../common/bindings/locks';
import { lazyChunk } from '../../common/editing/lazy-chunk';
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
import { hasBody, imageStyle, part, rootProps } from './markup';
import { NEW_LINK, ProfileLink, SiteIconContext } from './profile-link';

const useTools = lazyChunk(
	() => import( /* webpackChunkName: "bio/tools" */ './tools' )
);

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
	context,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const tools = useTools( isSelected );
	const canStyle = useBlockEditingMode() === 'default';
	const teamStyle = context[ 'ashlar/teamStyle' ];
	const hasIcons = [ attributes.style, teamStyle ].some(
		( style ) => lookOf( style, 'linkIcons' ) === true
	);
	const image = imageFrom( attributes );
	const imageLocks = useImageLocks( attributes );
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
			{ tools && canStyle && (
				<tools.Controls
					{ ...{ attributes, setAttributes, teamStyle } }
				/>
			) }
			<ImageField
				{ ...imageLocks }
				className={ part( 'portrait' ) }
				label={ __( 'Portrait', 'ashlar-blocks' ) }
				imageStyle={ imageStyle( attributes ) }
				defaultSize="medium"
				showPlaceholder={ showEmpty }
				value={ image }
				onChange={ ( next ) =>
					setAttributes( {
						...imageAttributes( next ),
						// A focal point belongs to the picture that it was set on.
						...( next.id !== image.id && {
							focalPoint: undefined,
						} ),
					} )
				}
			>
				{ tools && (
					<tools.FocalPoint { ...{ attributes, setAttributes } } />
				) }
			</ImageField>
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
				<SiteIconContext.Provider
					value={ hasIcons ? tools?.SiteIcon : undefined }
				>
					<Repeater
						className={ part( 'links' ) }
						addLabel={ __( 'Add profile link', 'ashlar-blocks' ) }
						showControls={ isOpen }
						defaults={ NEW_LINK }
						item={ ProfileLink }
						value={ attributes.links }
						onChange={ ( links ) =>
							setAttributes(
								tools?.changeLinks(
									attributes,
									links,
									canStyle
								) ?? { links }
							)
						}
					/>
				</SiteIconContext.Provider>
			</div>
		</div>
	);
}
