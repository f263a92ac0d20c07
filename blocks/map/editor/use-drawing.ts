import { speak } from '@wordpress/a11y';
import { useMemo, useState } from '@wordpress/element';
import { __, _x, sprintf } from '@wordpress/i18n';
import { element } from '../../../common/page/element';
import { escapeText } from '../../../common/text/rich-text';
import { kindOf, type Shape } from '../attributes';
import { lengthOf } from '../geo/distance';
import { encodePath, MIN_POINTS, type Kind } from '../geo/path';
import { nearest, tidy, type Point } from '../geo/point';
import type { Pin } from '../provider/types';
import { geometryOf } from './pins';

/** A line with more points is a recording, whose points would hide each other. */
const MAX_POINTS = 500;

const NONE: Point[] = [];

const pointName = ( at: number ) =>
	/* translators: %d: the number of a point of a route or an area. */
	sprintf( __( 'Point %d', 'ashlar-blocks' ), at + 1 );

export function canBeRedrawn( shape: Shape ): boolean {
	const lines = geometryOf( shape ).path?.flat() ?? [];
	return lines.length === 1 && lines.flat().length <= MAX_POINTS;
}

/**
 * Drawing a route or an area. It is in the block from the moment that it has enough points, so each
 * further one is an undo step, and nothing is lost by leaving.
 *
 * @param shapes   The block's routes and areas.
 * @param onChange Gets the next ones.
 */
export function useDrawing(
	shapes: Shape[],
	onChange: ( shapes: Shape[] ) => void
) {
	const [ state, setState ] = useState< {
		kind: Kind;
		index: number;
		first: Point[];
	} >();
	const shape = state && shapes[ state.index ];
	const points =
		( shape ? geometryOf( shape ).path?.[ 0 ]?.[ 0 ] : state?.first ) ??
		NONE;

	function set( next: Point[] ) {
		if ( ! state ) {
			return;
		}
		const { kind, index } = state;
		if ( next.length < MIN_POINTS[ kind ] ) {
			setState( { ...state, first: next } );
			return;
		}
		// Each point is on the side of the date line that is nearer to the one before.
		let from = tidy( next[ 0 ] ?? { lat: 0, lng: 0 } ).lng;
		const line = next.map( ( { lat, lng } ) => ( {
			lat,
			lng: ( from = nearest( lng, from ) ),
		} ) );
		const title =
			kind === 'area'
				? _x( 'Area', 'on a map', 'ashlar-blocks' )
				: _x( 'Route', 'on a map', 'ashlar-blocks' );
		onChange(
			shapes.toSpliced( index, 1, {
				title: escapeText( title ),
				text: '',
				...shape,
				kind,
				path: encodePath( [ [ line ] ] ),
				meters:
					kind === 'route'
						? String( lengthOf( [ [ line ] ] ) )
						: undefined,
			} )
		);
	}

	const pins = useMemo(
		() =>
			points.map( ( point, at ): Pin => ( {
				...tidy( point ),
				isAlone: true,
				title: () => pointName( at ),
				badge: () => element( 'span', { class: 'is-point' } ),
			} ) ),
		[ points ]
	);

	return {
		kind: state?.kind,
		/** The shape that is being drawn. */
		index: state?.index,
		points,
		pins,
		canRemove:
			!! state &&
			points.length > ( shape ? MIN_POINTS[ state.kind ] : 0 ),
		start: ( kind: Kind ) =>
			setState( { kind, index: shapes.length, first: [] } ),
		/** @param index A shape that can be redrawn. */
		resume( index: number ) {
			const chosen = shapes[ index ];
			setState( chosen && { kind: kindOf( chosen ), index, first: [] } );
		},
		stop: () => setState( undefined ),
		add( point: Point ) {
			set( [ ...points, point ] );
			speak( pointName( points.length ) );
		},
		move: ( at: number, point: Point ) => set( points.with( at, point ) ),
		removeLast: () => set( points.slice( 0, -1 ) ),
	};
}

export type Drawing = ReturnType< typeof useDrawing >;
