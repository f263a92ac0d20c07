import Supercluster, { type PointFeature } from 'supercluster';
import { boundsOf } from '../geo/view';
import type { Cluster } from './types';

/** Pixels beyond the edges that have their pins, so that a short drag finds them there. */
const MARGIN = 200;

/** From here on every place has its own pin. Those at one point could not be reached otherwise. */
const ALL_APART = 18;

type First = { first: number };
type Place = PointFeature< First >;

// One zoom at a time: a visitor sees few of them, and all would take most of the time until the first pin.
const indexFor = ( places: Place[], zoom: number ) =>
	new Supercluster< First, First >( {
		extent: 256,
		radius: 56,
		minZoom: zoom,
		maxZoom: Math.min( zoom, ALL_APART - 1 ),
		map: ( { first } ) => ( { first } ),
		reduce( all, one ) {
			all.first = Math.min( all.first, one.first );
		},
	} ).load( places );

function zoomThatParts( places: Place[], from: number ) {
	let zoom = from + 1;
	while (
		zoom < ALL_APART &&
		indexFor( places, zoom ).getClusters( [ -180, -90, 180, 90 ], zoom )
			.length < 2
	) {
		zoom++;
	}
	return zoom;
}

export const cluster: Cluster = ( spots ) => {
	const places = spots.map( ( { lat, lng, first } ): Place => ( {
		type: 'Feature',
		properties: { first },
		geometry: { type: 'Point', coordinates: [ lng, lat ] },
	} ) );
	const indexes: Supercluster< First, First >[] = [];

	return ( view, size ) => {
		const zoom = Math.min( Math.floor( view.zoom ), ALL_APART );
		const index = ( indexes[ zoom ] ??= indexFor( places, zoom ) );
		return index
			.getClusters( boundsOf( view, size, MARGIN ), zoom )
			.map( ( { properties, geometry } ) => {
				const [ lng = 0, lat = 0 ] = geometry.coordinates;
				const spot = { lat, lng, first: properties.first, count: 1 };
				return 'cluster_id' in properties
					? {
							...spot,
							count: properties.point_count,
							opensAt: () =>
								zoomThatParts(
									index.getLeaves(
										properties.cluster_id,
										Infinity
									),
									zoom
								),
						}
					: spot;
			} );
	};
};
