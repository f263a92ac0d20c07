import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { useImageLocks, useLock } from '../../common/bindings/locks';
import { lazyChunk } from '../../common/editing/lazy-chunk';
import { useSettled } from '../../common/editing/use-settled';
import {
	hasImage,
	imageAttributes,
	imageFrom,
} from '../../common/image/image-value';
import { isEmptyLink } from '../../common/link/link-value';
import { headingTag } from '../../common/saving/optional-text';
import { isBlank } from '../../common/text/rich-text';
import { TextField } from '../../common/text/text-field';
import {
	designOf,
	imageStyle,
	part,
	rootProps,
	variantOf,
	type Attributes,
} from './attributes';
import { useContrast } from './use-contrast';

/** WCAG AA, for text of any size. */
const LEAST_CONTRAST = 4.5;

const useControls = lazyChunk(
	() => import( /* webpackChunkName: "hero/controls" */ './controls' )
);

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const { heading, text } = attributes;
	const [ first = {}, second = {} ] = attributes.buttons;
	const image = imageFrom( attributes );
	const imageLocks = useImageLocks( attributes );
	const lock = useLock();
	const controls = useControls( isSelected );
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const isHardToRead = useSettled(
		useContrast( rootRef, attributes ) < LEAST_CONTRAST,
		rootRef
	);
	const showEmpty =
		isOpen ||
		( isBlank( heading ) && isBlank( text ) && ! hasImage( image ) );
	const labels = [
		__( 'First button', 'ashlar-blocks' ),
		__( 'Second button', 'ashlar-blocks' ),
	];

	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
		>
			{ controls && (
				<controls.Controls { ...{ attributes, setAttributes } } />
			) }
			<div className={ part( 'body' ) }>
				<TextField
					showEmpty={ showEmpty }
					identifier="heading"
					tagName={ headingTag( attributes.level ) }
					className={ part( 'heading' ) }
					enterKeyHint="next"
					placeholder={ __( 'Heading', 'ashlar-blocks' ) }
					value={ heading }
					onChange={ ( next ) => setAttributes( { heading: next } ) }
				/>
				<TextField
					showEmpty={ showEmpty }
					identifier="text"
					className={ part( 'text' ) }
					placeholder={ __( 'Text', 'ashlar-blocks' ) }
					value={ text }
					onChange={ ( next ) => setAttributes( { text: next } ) }
				/>
				<div className={ part( 'buttons' ) }>
					{ [ first, second ].map(
						( button, index, both ) =>
							( showEmpty || ! isEmptyLink( button ) ) && (
								<ButtonWithLink
									key={ index }
									isOptional
									identifier={ lock(
										`button${ index + 1 }Text`
									) }
									isUrlLocked={
										!! lock( `button${ index + 1 }Url` )
									}
									variant={ variantOf(
										index &&
											( showEmpty ||
												! isEmptyLink( first ) )
											? 1
											: 0
									) }
									label={ labels[ index ] }
									placeholder={ labels[ index ] }
									value={ button }
									onChange={ ( next ) =>
										setAttributes( {
											buttons: both.with( index, next ),
										} )
									}
								/>
							)
					) }
				</div>
				{ isHardToRead && (
					<span className="ashlar-warning" role="status">
						{ __(
							'The text is hard to read on this background. Change its color, the background or the overlay.',
							'ashlar-blocks'
						) }
					</span>
				) }
			</div>
			<ImageField
				{ ...imageLocks }
				className={ part( 'image' ) }
				// Behind the text it could not be reached. The toolbar adds an image there.
				showPlaceholder={
					showEmpty && designOf( attributes ).layout !== 'behind'
				}
				defaultSize={
					designOf( attributes ).layout === 'behind'
						? 'full'
						: undefined
				}
				imageStyle={ imageStyle( attributes ) }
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
				{ controls && (
					<controls.FocalPointControl
						{ ...{ attributes, setAttributes } }
					/>
				) }
			</ImageField>
		</div>
	);
}
