import { hasUrl } from '../../../common/link/link-value';
import { toPlainText } from '../../../common/text/plain-text';
import {
	colorOf,
	kindOf,
	pointOf,
	type Attributes,
	type Entry,
} from '../attributes';
import { withPlainBrackets } from '../brackets';
import { decodePath } from '../geo/path';
import type { Point } from '../geo/point';

const position = ( { lat, lng }: Point ) => [ lng, lat ];

/**
 * Writes a map's entries as GeoJSON. Colors and symbols have the names that other tools read too.
 *
 * @param entries The places, routes and areas.
 * @param cssOf   Gives a stored color as CSS.
 */
export function toGeoJson(
	entries: Pick< Attributes, 'markers' | 'shapes' >,
	cssOf: ( color?: string ) => string | undefined
): string {
	const feature = ( entry: Entry, own: object, geometry: object ) => ( {
		type: 'Feature',
		properties: {
			name: toPlainText( entry.title ) || undefined,
			description: toPlainText( entry.text ) || undefined,
			category: toPlainText( entry.category ) || undefined,
			...own,
		},
		geometry,
	} );

	const shapes = entries.shapes.map( ( shape ) => {
		const color = cssOf( colorOf( shape ) );
		const isArea = kindOf( shape ) === 'area';
		const path = decodePath( shape.path ?? '' );
		const parts = isArea
			? path.map( ( rings ) =>
					rings.map( ( ring ) =>
						[ ...ring, ...ring.slice( 0, 1 ) ].map( position )
					)
				)
			: path.flat().map( ( line ) => line.map( position ) );
		const type = isArea ? 'Polygon' : 'LineString';
		return feature(
			shape,
			{ stroke: color, fill: isArea ? color : undefined },
			parts.length === 1
				? { type, coordinates: parts[ 0 ] }
				: { type: `Multi${ type }`, coordinates: parts }
		);
	} );
	const markers = entries.markers.map( ( marker ) =>
		feature(
			marker,
			{
				url: hasUrl( { url: marker.linkUrl } )
					? marker.linkUrl
					: undefined,
				image: marker.imageUrl,
				'marker-color': cssOf( colorOf( marker ) ),
				'marker-symbol': marker.symbol,
			},
			{ type: 'Point', coordinates: position( pointOf( marker ) ) }
		)
	);
	// A feature on each line.
	const features = [ ...shapes, ...markers ].map( ( one ) =>
		withPlainBrackets( JSON.stringify( one ) )
	);
	return `{"type":"FeatureCollection","features":[\n${ features.join( ',\n' ) }\n]}\n`;
}
