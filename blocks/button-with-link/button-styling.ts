/* eslint-disable @wordpress/no-unsafe-wp-apis -- There is no stable way to put these supports on an inner element. Core's Button saves with the same functions, so their output cannot change. */
import {
	__experimentalGetBorderClassesAndStyles as getBorder,
	__experimentalGetColorClassesAndStyles as getColor,
	__experimentalGetSpacingClassesAndStyles as getSpacing,
	getTypographyClassesAndStyles as getTypography,
} from '@wordpress/block-editor';
/* eslint-enable @wordpress/no-unsafe-wp-apis */
import clsx from 'clsx';
import type { CSSProperties } from 'react';
import type { Attributes } from './attributes';

/**
 * The block supports that belong on the button. Margin and alignment stay on the row around it.
 *
 * @param attributes The block's attributes.
 * @param settings   Theme settings, in the editor only: on the page the server makes sizes fluid.
 */
export function buttonStyling( attributes: Attributes, settings?: object ) {
	const padding = attributes.style?.spacing?.padding;
	const parts = [
		getColor( attributes ),
		getBorder( attributes ),
		getSpacing( { style: { spacing: { padding } } } ),
		getTypography( attributes, settings ),
	];
	return {
		className: clsx( parts.map( ( part ) => part.className ) )
			.split( ' ' )
			.filter( ( name ) => ! name.startsWith( 'has-text-align-' ) )
			.join( ' ' ),
		style: parts.reduce< CSSProperties >(
			( style, part ) => ( { ...style, ...part.style } ),
			{}
		),
	};
}
