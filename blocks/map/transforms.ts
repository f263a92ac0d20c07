import { createBlock, type Transforms } from '@wordpress/blocks';
import { fromShortcode } from '../../common/transforms/from-shortcode';
import { HEIGHT, storedPoint } from './attributes';
import { clamp, isOnGlobe, MAX_ZOOM } from './geo/point';
import { dropped } from './import/dropped';

export const transforms: Transforms = {
	from: [
		{
			type: 'files',
			// Not CSV, which is as likely a table.
			isMatch: ( files: File[] ) =>
				files.length === 1 &&
				/\.(gpx|km[lz]|geojson)$/i.test( files[ 0 ]?.name ?? '' ),
			transform( [ file ]: File[] ) {
				const block = createBlock( 'ashlar/map' );
				if ( file ) {
					dropped.set( block.clientId, file );
				}
				return block;
			},
		},
		{
			...fromShortcode( 'ashlar_map', 'ashlar/map', ( { get, text } ) => {
				const point = {
					lat: Number( get( 'lat' ) ),
					lng: Number( get( 'lng' ) ),
				};
				const zoom = parseInt( get( 'zoom' ), 10 );
				return {
					...point,
					zoom: isNaN( zoom ) ? 15 : clamp( zoom, 0, MAX_ZOOM ),
					height: clamp(
						parseInt( get( 'height' ), 10 ) || 400,
						HEIGHT.min,
						HEIGHT.max
					),
					markers: [
						{
							...storedPoint( point ),
							title: text( 'title' ),
							text: '',
						},
					],
				};
			} ),
			// Otherwise it stays a shortcode, whose preview says what is wrong.
			isMatch: ( { named }: { named: Record< string, string > } ) =>
				isOnGlobe( {
					lat: Number( named.lat || NaN ),
					lng: Number( named.lng || NaN ),
				} ),
		},
	],
};
