import {
	ButtonBlockAppender,
	store as editorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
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
import { keepTyping } from '../../common/text/field-keys';
import { TextField } from '../../common/text/text-field';
import { linkAttributes, linkFrom, type Attributes } from './attributes';
import { hasBody, imageStyle, part, rootProps } from './markup';
import { useParagraphKeys } from './use-paragraph-keys';

const USUAL = [ 'core/paragraph', 'core/list', 'core/buttons', 'core/heading' ];

const useControls = lazyChunk(
	() =>
		import(
			/* webpackChunkName: "image-with-text/controls" */ './controls'
		)
);

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
	clientId,
}: BlockEditProps< Attributes > ) {
	const controls = useControls( isSelected );
	const rootRef = useRef< HTMLElement >( null );
	const { hasBlocks, isInside } = useSelect(
		( select ) => ( {
			hasBlocks: select( editorStore ).getBlockCount( clientId ) > 0,
			isInside: select( editorStore ).hasSelectedInnerBlock(
				clientId,
				true
			),
		} ),
		[ clientId ]
	);
	const isOpen = useSettled( isSelected || isInside, rootRef );
	const { children, ...bodyProps } = useInnerBlocksProps(
		{ className: part( 'body' ), ref: useParagraphKeys( clientId ) },
		{ prioritizedInserterBlocks: USUAL, renderAppender: false }
	);
	const isFilled = hasBody( attributes ) || hasBlocks;
	const { heading, level, text } = attributes;
	const image = imageFrom( attributes );
	const imageLocks = useImageLocks( attributes );
	const lock = useLock();
	const link = linkFrom( attributes );
	// Otherwise the block looks as it will on the page.
	const showEmpty = isOpen || ! ( isFilled || hasImage( image ) );

	const { __unstableMarkNextChangeAsNotPersistent: skipUndo } =
		useDispatch( editorStore );
	useEffect( () => {
		if ( attributes.hasOnlyBlocks && ! hasBlocks ) {
			void skipUndo();
			setAttributes( { hasOnlyBlocks: false } );
		}
	} );

	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
			onKeyDownCapture={ ( event ) => {
				// A new block has the focus on Upload. The inner blocks keep their own keys.
				if (
					event.currentTarget.querySelector(
						`:scope > .${ part( 'image' ) } :focus`
					)
				) {
					keepTyping( event );
				}
			} }
		>
			{ controls && (
				<controls.Toolbar
					attributes={ attributes }
					setAttributes={ setAttributes }
				/>
			) }
			<ImageField
				{ ...imageLocks }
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
				{ controls && (
					<controls.ImageLayoutControls
						attributes={ attributes }
						setAttributes={ setAttributes }
					/>
				) }
			</ImageField>
			{ ( showEmpty || isFilled ) && (
				<div { ...bodyProps }>
					<TextField
						showEmpty={ showEmpty }
						identifier="heading"
						tagName={ headingTag( level ) }
						className={ part( 'heading' ) }
						enterKeyHint="next"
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
					{ children }
					{ ( showEmpty || ! isEmptyLink( link ) ) && (
						<p className={ part( 'more' ) }>
							<ButtonWithLink
								variant="link"
								isOptional
								identifier="linkText"
								isUrlLocked={ !! lock( 'linkUrl' ) }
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
					{ isOpen && (
						<ButtonBlockAppender rootClientId={ clientId } />
					) }
				</div>
			) }
		</div>
	);
}
