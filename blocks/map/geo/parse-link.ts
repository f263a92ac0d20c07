// Reads the addresses of Google Maps, OpenStreetMap, Apple Maps and Bing, and `geo:`.
import { parsePair } from './parse-pair';
import { clamp, MAX_ZOOM, type Point } from './point';

export interface Link {
	point?: Point;
	zoom?: number;
	/** The name of the place, or the words that were searched for. */
	label?: string;
	/** Only its server knows where it leads. */
	isShort?: boolean;
}

const NUMBER = '(-?\\d+(?:\\.\\d+)?)';
const SHORT =
	/^(?:https?:\/\/)?(?:www\.)?(?:maps\.app\.goo\.gl|goo\.gl|g\.co|g\.page|share\.google|binged\.it|bit\.ly|tinyurl\.com|maps\.apple(?:\.com)?\/p|(?:osm|openstreetmap)\.org\/go)\//i;

// An embed code can have a wrapper, and a phone shares a place's name before its link.
const addressIn = ( text: string ) =>
	/<iframe\b[^]*?\ssrc\s*=\s*["']([^"]*?)["'][\s/>]/i.exec( text )?.[ 1 ] ??
	/^[^:/]*\s(https?:\/\/\S+)\s*$/i.exec( text )?.[ 1 ] ??
	text;

export const isLink = ( text: string ) =>
	text !== addressIn( text ) ||
	/^(https?:\/\/|geo:|www\.|<iframe\b|[a-z][\w-]*(\.[a-z][\w-]*)+\/)/i.test(
		text.trim()
	);

function decode( text: string ): string {
	const spaced = text.replaceAll( '+', ' ' );
	try {
		return decodeURIComponent( spaced );
	} catch {
		// A stray % does not keep the rest from being read.
		return spaced.replace( /%2C/gi, ',' );
	}
}

// The last match, since a link to directions ends at the destination.
const numbers = ( pattern: string, text: string ) =>
	[ ...text.matchAll( new RegExp( pattern, 'g' ) ) ]
		.at( -1 )
		?.slice( 1 )
		.map( Number ) ?? [];

const pointOf = ( [ lat, lng ]: number[] ) =>
	lat === undefined || lng === undefined ? undefined : { lat, lng };

// What was searched for is a position only if that is all of it: `12, 5th Cross Rd` is none.
function readQuery( query = '' ): Link {
	const [ , pair = '', label ] =
		/^(?:loc:)?([^(]*)(?:\((.*)\))?$/.exec( query.trim() ) ?? [];
	const [ name, at = '' ] = query.split( '@' );
	const point = parsePair( pair );
	return point
		? { point, label }
		: { point: parsePair( at ), label: name?.trim() || undefined };
}

function centerOf( box = '' ): Point | undefined {
	const [ west = NaN, south = NaN, east = NaN, north = NaN ] = box
		.split( ',' )
		.map( parseFloat );
	const center = { lat: ( south + north ) / 2, lng: ( west + east ) / 2 };
	return Number.isFinite( center.lat + center.lng ) ? center : undefined;
}

/**
 * Reads a map's address, or the code that embeds one.
 *
 * @param input What was pasted.
 */
export function parseLink( input: string ): Link {
	const address = addressIn( input ).replace( /&(amp|#0?38);/g, '&' );
	if ( SHORT.test( address ) ) {
		return { isShort: true };
	}
	const text = decode( address );
	const parameters = new Map(
		[ ...address.matchAll( /[?&#](\w+)=([^&#]*)/g ) ].map(
			( [ , name = '', value = '' ] ) => [ name, decode( value ) ]
		)
	);
	const get = ( ...names: string[] ) =>
		names.map( ( name ) => parameters.get( name ) ).find( Boolean );
	const pair = ( ...names: string[] ) =>
		parsePair( get( ...names )?.replace( '~', ',' ) ?? '' );

	const [ , kind, segment ] =
		/\/maps\/(place|search|dir)\/(?:[^/@?]*\/)*?([^/@?]+)\/?(?=@|data=|\?|$)/.exec(
			address
		) ?? [];
	const query = readQuery(
		get( 'q', 'query', 'destination', 'daddr' ) ??
			( segment && decode( segment ) )
	);
	const geo = pointOf( numbers( `^geo:${ NUMBER },${ NUMBER }`, text ) );
	const [ osmZoom, ...osmCenter ] = numbers(
		`map=${ NUMBER }/${ NUMBER }/${ NUMBER }`,
		text
	);

	// Yandex has the longitude first, in parameters that others have the other way round.
	const turned = /^(https?:\/\/)?([\w-]+\.)*yandex\./i.test( address )
		? pointOf(
				numbers(
					`^${ NUMBER },${ NUMBER }`,
					get( 'pt', 'll' ) ?? ''
				).reverse()
			)
		: undefined;

	// A pin says more than the center of the view around it.
	const point =
		turned ??
		parsePair( `${ get( 'mlat' ) },${ get( 'mlon' ) }` ) ??
		pair( 'marker', 'coordinate', 'to' ) ??
		parsePair( get( 'route' )?.split( ';' ).at( -1 ) ?? '' ) ??
		pointOf( numbers( `!3d${ NUMBER }!4d${ NUMBER }`, text ) ) ??
		query.point ??
		( kind === 'dir'
			? pointOf(
					numbers( `!1d${ NUMBER }!2d${ NUMBER }`, text ).reverse()
				)
			: undefined ) ??
		// Beside a search, `geo:0,0` stands for no position.
		( query.label && ! geo?.lat && ! geo?.lng ? undefined : geo ) ??
		pair( 'll', 'center', 'viewpoint', 'location', 'cp' ) ??
		pointOf( numbers( `@${ NUMBER },${ NUMBER }`, text ) ) ??
		// In an embed's `pb`, a map has its longitude first and Street View its latitude.
		pointOf( numbers( `!2m2!1d${ NUMBER }!2d${ NUMBER }!3f`, text ) ) ??
		pointOf( numbers( `!2d${ NUMBER }!3d${ NUMBER }`, text ).reverse() ) ??
		pointOf( osmCenter ) ??
		centerOf( get( 'bbox' ) );
	const zoom =
		osmZoom ??
		numbers( `,${ NUMBER }z\\b`, text )[ 0 ] ??
		parseFloat( get( 'z', 'zoom', 'lvl' ) ?? '' );

	return {
		point,
		zoom: isNaN( zoom )
			? undefined
			: clamp( Math.round( zoom ), 0, MAX_ZOOM ),
		label:
			query.label ??
			get( 'name' ) ??
			/!1s0x[^!]*!2s([^!]+)/.exec( text )?.[ 1 ],
	};
}
