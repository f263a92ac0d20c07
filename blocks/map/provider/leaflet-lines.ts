import { layerGroup, polygon, polyline, type Map as LeafletMap } from 'leaflet';
import { nearest } from '../geo/point';
import { CASING, strokeOf } from './line-style';
import type { Line, Surface } from './types';

/**
 * Gives the function that shows routes and areas on a Leaflet map.
 *
 * @param map The map.
 */
export function lineLayer( map: LeafletMap ): Surface[ 'setLines' ] {
	const group = layerGroup().addTo( map );
	let shown: Line[] = [];
	let turns = '';

	// Leaflet draws a line on one copy of the world, which has to be the one in view.
	function turnOf( { path }: Line ) {
		const lng = path[ 0 ]?.[ 0 ]?.[ 0 ]?.lng ?? 0;
		return Math.round( nearest( lng, map.getCenter().lng ) - lng );
	}

	function draw( lines: Line[] ) {
		shown = lines;
		turns = String( lines.map( turnOf ) );
		group.clearLayers();
		// Areas lie under routes.
		for ( const line of lines.toSorted( ( a, b ) =>
			a.kind.localeCompare( b.kind )
		) ) {
			const turn = turnOf( line );
			const path = line.path.map( ( part ) =>
				part.map( ( points ) =>
					points.map( ( { lat, lng } ) => ( {
						lat,
						lng: lng + turn,
					} ) )
				)
			);
			for ( const { fill, ...style } of [
				CASING,
				strokeOf( line.color ),
			] ) {
				const options = {
					...style,
					fillOpacity: fill,
					interactive: !! line.onClick,
					bubblingMouseEvents: false,
				};
				( line.kind === 'area'
					? polygon( path, options )
					: polyline( path.flat(), options )
				)
					.on( 'click', () => line.onClick?.() )
					.addTo( group );
			}
		}
	}

	map.on(
		'moveend',
		() => turns === String( shown.map( turnOf ) ) || draw( shown )
	);
	return draw;
}
