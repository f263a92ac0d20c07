import { compressAttributes } from '../../toolkit';
import { withOwnStyle } from '../../common/attributes/own-style';
import { PRESET } from '../../common/controls/color-css';
import {
	DEFAULT_DESIGN,
	hasCoreBackground,
	type Attributes,
	type Design,
} from './attributes';

/**
 * Gives the attributes that hold a design. Its colors go where "Paste styles" finds them.
 *
 * @param attributes The block's attributes so far.
 * @param next       The whole design.
 */
export function storeDesign( attributes: Attributes, next: Design ) {
	const { overlay, overlayOpacity, ...others } =
		compressAttributes( { ...next, background: '' }, DEFAULT_DESIGN ) ?? {};
	const moved = hasCoreBackground( attributes ) ? '' : next.background;
	const slug = moved.split( PRESET )[ 1 ];
	const { style } = attributes;
	return {
		design: Object.keys( others ).length ? others : undefined,
		...( slug && { backgroundColor: slug } ),
		style: withOwnStyle(
			moved && ! slug
				? { ...style, color: { ...style?.color, background: moved } }
				: style,
			{ overlay, overlayOpacity }
		),
	};
}
