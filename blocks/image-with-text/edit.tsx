import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { useSettled } from '../../common/editing/use-settled';
import {
	hasImage,
	imageAttributes,
	imageFrom,
} from '../../common/image/image-value';
import { isEmptyLink } from '../../common/link/link-value';
import { headingTag } from '../../common/saving/optional-text';
import { TextField } from '../../common/text/text-field';
import { linkAttributes, linkFrom, type Attributes } from './attributes';
import { ImageLayoutControls, Toolbar } from './controls';
import { hasBody, imageStyle, part, rootProps } from './markup';

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const { heading, level, text } = attributes;
	const image = imageFrom( attributes );
	const link = linkFrom( attributes );
	// Otherwise the block looks as it will on the page.
	const showEmpty =
		isOpen || ! ( hasBody( attributes ) || hasImage( image ) );

	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
		>
			<Toolbar
				attributes={ attributes }
				setAttributes={ setAttributes }
			/>
			<ImageField
				className={ part( 'image' ) }
				imageStyle={ imageStyle( attributes ) }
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
				<ImageLayoutControls
					attributes={ attributes }
					setAttributes={ setAttributes }
				/>
			</ImageField>
			{ ( showEmpty || hasBody( attributes ) ) && (
				<div className={ part( 'body' ) }>
					<TextField
						showEmpty={ showEmpty }
						identifier="heading"
						tagName={ headingTag( level ) }
						className={ part( 'heading' ) }
						placeholder={ __( 'Heading', 'ashlar-blocks' ) }
						value={ heading }
						onChange={ ( next ) =>
							setAttributes( { heading: next } )
						}
					/>
					<TextField
						showEmpty={ showEmpty }
						identifier="text"
						tagName="p"
						className={ part( 'text' ) }
						placeholder={ __( 'Text', 'ashlar-blocks' ) }
						value={ text }
						onChange={ ( next ) => setAttributes( { text: next } ) }
					/>
					{ ( showEmpty || ! isEmptyLink( link ) ) && (
						<p className={ part( 'more' ) }>
							<ButtonWithLink
								variant="link"
								isOptional
								identifier="linkText"
								label={ __( 'Link text', 'ashlar-blocks' ) }
								placeholder={ __(
									'Read more (optional)',
									'ashlar-blocks'
								) }
								defaultText={ __(
									'Read more',
									'ashlar-blocks'
								) }
								value={ link }
								onChange={ ( next ) =>
									setAttributes( linkAttributes( next ) )
								}
							/>
						</p>
					) }
				</div>
			) }
		</div>
	);
}
