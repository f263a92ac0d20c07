import Supercluster from 'supercluster';
import { boundsOf } from '../geo/point';
import type { Cluster } from './types';

/** Pixels beyond the edges that have their pins, so that a short drag finds them there. */
const MARGIN = 200;

type First = { first: number };

export const cluster: Cluster = ( spots ) => {
	const index = new Supercluster< First, First >( {
		extent: 256,
		radius: 56,
		// Closer in, every place has its own pin. Those at one point could not be reached otherwise.
		maxZoom: 17,
		map: ( { first } ) => ( { first } ),
		reduce( all, one ) {
			all.first = Math.min( all.first, one.first );
		},
	} ).load(
		spots.map( ( { lat, lng, first } ) => ( {
			type: 'Feature',
			properties: { first },
			geometry: { type: 'Point', coordinates: [ lng, lat ] },
		} ) )
	);

	return ( view, size ) =>
		index
			.getClusters( boundsOf( view, size, MARGIN ), view.zoom )
			.map( ( { properties, geometry } ) => {
				const [ lng = 0, lat = 0 ] = geometry.coordinates;
				const spot = { lat, lng, first: properties.first, count: 1 };
				return 'cluster_id' in properties
					? {
							...spot,
							count: properties.point_count,
							opensAt: () =>
								index.getClusterExpansionZoom(
									properties.cluster_id
								),
						}
					: spot;
			} );
};
