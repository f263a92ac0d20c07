import {
	// eslint-disable-next-line @wordpress/no-unsafe-wp-apis -- There is no stable way to show colors that `save` leaves to the server.
	__experimentalGetColorClassesAndStyles as getColor,
	BlockControls,
	HeadingLevelDropdown,
	InspectorControls,
	PanelColorSettings,
	useBlockProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { withOwnStyle } from '../../common/attributes/own-style';
import { MoveToStyle } from '../../common/editing/move-to-style';
import { colorCss, usePalette } from '../../common/controls/color';
import { useSettled } from '../../common/editing/use-settled';
import { headingTag } from '../../common/saving/optional-text';
import { isBlank } from '../../common/text/rich-text';
import { TextField } from '../../common/text/text-field';
import { accentOf, part, type Attributes } from './attributes';

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const { heading, subheading, text, level } = attributes;
	const accent = accentOf( attributes );
	const withAccent = ( next?: string ) => ( {
		accentColor: undefined,
		style: withOwnStyle( attributes.style, { accent: next } ),
	} );
	const palette = usePalette();
	const { className, style } = getColor( attributes );
	const color = colorCss( accent );
	const field = ( name: 'heading' | 'subheading' | 'text' ) => ( {
		showEmpty: isOpen || [ heading, subheading, text ].every( isBlank ),
		identifier: name,
		className: part( name ),
		value: attributes[ name ],
		onChange: ( value: Attributes[ 'text' ] ) =>
			setAttributes( { [ name ]: value } ),
	} );

	return (
		<div
			{ ...useBlockProps( {
				ref: rootRef,
				className,
				style: { ...style, '--ashlar-callout-color': color },
			} ) }
		>
			<BlockControls group="block">
				<HeadingLevelDropdown
					options={ [ 0, 1, 2, 3, 4, 5, 6 ] }
					value={ level }
					onChange={ ( next ) => setAttributes( { level: next } ) }
				/>
			</BlockControls>
			{ attributes.accentColor && (
				<MoveToStyle change={ withAccent( accent ) } />
			) }
			<InspectorControls group="styles">
				<PanelColorSettings
					title={ __( 'Accent', 'ashlar-blocks' ) }
					colorSettings={ [
						{
							label: __( 'Heading and edge', 'ashlar-blocks' ),
							value: palette.shown( accent ),
							onChange: ( next ) =>
								setAttributes(
									withAccent( palette.stored( next ) )
								),
						},
					] }
				/>
			</InspectorControls>
			<TextField
				{ ...field( 'heading' ) }
				tagName={ headingTag( level ) }
				style={ { color } }
				enterKeyHint="next"
				placeholder={ __( 'Heading', 'ashlar-blocks' ) }
			/>
			<TextField
				{ ...field( 'subheading' ) }
				enterKeyHint="next"
				placeholder={ __( 'Subheading', 'ashlar-blocks' ) }
			/>
			<TextField
				{ ...field( 'text' ) }
				placeholder={ __( 'Text', 'ashlar-blocks' ) }
			/>
		</div>
	);
}
