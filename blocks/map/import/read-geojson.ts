// GeoJSON, from a file or from the converter of GPX and KML. Any of it can have any type.
import { isRecord } from '../../../common/attributes/with-defaults';
import type { Point } from '../geo/point';
import { Refusal, type Found } from './types';

/** The systems that are degrees, and agree with GPS to a meter or two. */
const DEGREES =
	/(CRS:?84|\b(4326|4979|4258|4269|4283|7844|4617|4167|4674|4171|6668))$/i;

const listOf = ( value: unknown ): unknown[] =>
	Array.isArray( value ) ? value : [];

function pointOf( position: unknown ): Point {
	const [ lng = NaN, lat = NaN ] = listOf( position )
		.slice( 0, 2 )
		.map( ( value ) =>
			typeof value === 'number' ||
			( typeof value === 'string' && value.trim() )
				? Number( value )
				: NaN
		);
	return { lat, lng };
}

const lineOf = ( positions: unknown ) => listOf( positions ).map( pointOf );

type Geometry = Required< Pick< Found, 'points' | 'route' | 'area' > >;

function collect( geometry: unknown, into: Geometry, depth = 0 ) {
	if ( ! isRecord( geometry ) || depth > 20 ) {
		return;
	}
	const type = typeof geometry.type === 'string' ? geometry.type : '';
	const parts = type.startsWith( 'Multi' )
		? listOf( geometry.coordinates )
		: [ geometry.coordinates ];
	for ( const part of parts.filter( ( one ) => listOf( one ).length ) ) {
		if ( type.endsWith( 'Point' ) ) {
			into.points.push( pointOf( part ) );
		} else if ( type.endsWith( 'LineString' ) ) {
			into.route.push( [ lineOf( part ) ] );
		} else if ( type.endsWith( 'Polygon' ) ) {
			into.area.push( listOf( part ).map( lineOf ) );
		}
	}
	listOf( geometry.geometries ).forEach( ( one ) =>
		collect( one, into, depth + 1 )
	);
}

/**
 * Reads a feature, or a bare geometry.
 *
 * @param feature The feature.
 */
export function readFeature( feature: unknown ): Found {
	const { properties, geometry = feature } = isRecord( feature )
		? feature
		: {};
	const values = new Map(
		Object.entries( isRecord( properties ) ? properties : {} ).map(
			( [ key, value ] ) => [ key.toLowerCase(), value ]
		)
	);
	const all = ( ...keys: string[] ) =>
		keys
			.map( ( key ) => values.get( key ) )
			.flatMap( ( value ) =>
				typeof value === 'string' || typeof value === 'number'
					? String( value ).trim()
					: []
			)
			.filter( Boolean );
	const shape: Geometry = { points: [], route: [], area: [] };
	collect( geometry, shape );
	const [ link ] = listOf( values.get( 'links' ) );

	let colors = shape.area.length ? [ 'fill', 'stroke' ] : [ 'stroke' ];
	colors = shape.points.length ? [ 'marker-color', 'icon-color' ] : colors;
	return {
		...shape,
		title:
			all(
				'name',
				'title',
				'label',
				'nom',
				'nombre',
				'nome',
				'naam'
			)[ 0 ] ?? '',
		text: [
			...new Set(
				all( 'address', 'description', 'desc', 'cmt', 'popupcontent' )
			),
		].join( '\n' ),
		// Fitness services number their kinds of track.
		category:
			all( 'category' )[ 0 ] ??
			all( 'type' ).find( ( type ) => isNaN( Number( type ) ) ),
		// In KML, white leaves a picture's own colors.
		color: all( ...colors, 'color' ).find(
			( color ) =>
				/^#([\da-f]{3}){1,2}$/i.test( color ) &&
				! /^#f+$/i.test( color )
		),
		symbol: all( 'marker-symbol' )[ 0 ],
		url:
			all( 'url', 'website', 'link' )[ 0 ] ??
			( isRecord( link ) && typeof link.href === 'string'
				? link.href
				: undefined ),
		// The converter gives the outline of KML's overlays and network links.
		flaw: values.has( '@geometry-type' ) ? 'overlay' : undefined,
	};
}

/**
 * Reads a GeoJSON file.
 *
 * @param text The file.
 */
export function readGeoJson( text: string ): Found[] {
	let root: unknown;
	try {
		root = JSON.parse( text );
	} catch {
		throw new Refusal( 'damaged-json' );
	}
	const { crs, features = root } = isRecord( root ) ? root : {};
	const { name, code } =
		isRecord( crs ) && isRecord( crs.properties ) ? crs.properties : {};
	const system = typeof code === 'number' ? `EPSG:${ code }` : name;
	if ( typeof system === 'string' && ! DEGREES.test( system ) ) {
		throw new Refusal(
			'projection',
			system
				.replace( /^urn:ogc:def:crs:/, '' )
				.replace( '::', ':' )
				.slice( 0, 60 )
		);
	}

	const items = [ features ].flat();
	const isGeoJson = ( item: unknown ) =>
		isRecord( item ) &&
		typeof item.type === 'string' &&
		/^(Feature|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/.test(
			item.type
		);
	if ( items.length && ! items.some( isGeoJson ) ) {
		throw new Refusal( 'format' );
	}
	return items.map( readFeature );
}
