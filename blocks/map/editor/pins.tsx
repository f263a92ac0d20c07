// What the editor's map shows of the attributes. A keystroke changes one entry of thousands, so the rest are remembered.
import { renderToString } from '@wordpress/element';
import { isShallowEqualObjects } from '@wordpress/is-shallow-equal';
import { toPlainText } from '../../../common/text/plain-text';
import {
	kindOf,
	pointOf,
	type Attributes,
	type Marker,
	type Shape,
} from '../attributes';
import { anchorOf, spanOf } from '../geo/outline';
import { decodePath, type Path } from '../geo/path';
import type { Point } from '../geo/point';
import { MAX_PLACES, MAX_SHAPES } from '../limits';
import { coordinates } from '../markup';
import type { Line, Pin } from '../provider/types';
import { Badge, type BadgeProps } from './badges';

interface Geometry {
	point: Point;
	/** The points that a view of it has to show. */
	span: Point[];
	path?: Path;
}

const geometries = new WeakMap< object, Geometry >();
const pins = new WeakMap< object, { pin: Pin; badge: BadgeProps } >();

function measure( entry: Marker | Shape ): Geometry {
	if ( 'lat' in entry || ! ( 'path' in entry ) ) {
		const point = pointOf( entry );
		return { point, span: [ point ] };
	}
	const path = decodePath( entry.path );
	return {
		point: anchorOf( kindOf( entry ), path ),
		span: spanOf( path ),
		path,
	};
}

export function geometryOf( entry: Marker | Shape ): Geometry {
	const geometry = geometries.get( entry ) ?? measure( entry );
	geometries.set( entry, geometry );
	return geometry;
}

function pinOf( entry: Marker | Shape, badge: BadgeProps ): Pin {
	const known = pins.get( entry );
	if ( known && isShallowEqualObjects( known.badge, badge ) ) {
		return known.pin;
	}
	const { point, path } = geometryOf( entry );
	const pin = {
		...point,
		isAlone: !! path,
		isFixed: !! path,
		title: () => toPlainText( entry.title ) || coordinates( point ),
		badge: () =>
			document
				.createRange()
				.createContextualFragment(
					renderToString( <Badge { ...badge } /> )
				),
	};
	pins.set( entry, { pin, badge } );
	return pin;
}

/**
 * A pin for each route and area, and then for each place. As on the page, those past the limits have none.
 *
 * @param attributes The block's attributes.
 * @param badges     The badges, in the same order.
 */
export function pinsOf(
	attributes: Attributes,
	badges: BadgeProps[]
): ( Pin | undefined )[] {
	const { shapes, markers } = attributes;
	return [ ...shapes, ...markers ].map( ( entry, at ) =>
		(
			at < shapes.length
				? at < MAX_SHAPES
				: at - shapes.length < MAX_PLACES
		)
			? pinOf( entry, badges[ at ] ?? {} )
			: undefined
	);
}

export const linesOf = (
	shapes: Shape[],
	colors: ( string | undefined )[]
): Line[] =>
	shapes.slice( 0, MAX_SHAPES ).map( ( shape, at ) => ( {
		kind: kindOf( shape ),
		path: geometryOf( shape ).path ?? [],
		color: colors[ at ] ?? '#c9302c',
	} ) );
