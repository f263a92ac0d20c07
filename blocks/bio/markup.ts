import { lookSize } from '../../common/attributes/look';
import { objectPositionOf } from '../../common/image/focal-point';
import { portraitShapeIn } from '../../common/portrait/shape';
import { isEmptyLink } from '../../common/link/link-value';
import { isBlank } from '../../common/text/rich-text';
import type { Attributes } from './attributes';

export const part = ( name: string ) => `wp-block-ashlar-bio__${ name }`;

export const shapeOf = ( { style, portraitShape }: Attributes ) =>
	portraitShapeIn( style ) ?? portraitShape;

export const rootProps = ( attributes: Attributes ) => ( {
	className: `is-arranged-${ attributes.arrangement } has-${ shapeOf( attributes ) }-portrait`,
	style: {
		'--ashlar-portrait-size': lookSize( attributes.style, 'portraitSize' ),
	},
} );

export const imageStyle = ( attributes: Attributes ) => ( {
	objectPosition: objectPositionOf( attributes ),
} );

export const hasBody = ( { name, role, text, links }: Attributes ) =>
	! [ name, role, text ].every( isBlank ) || ! links.every( isEmptyLink );
