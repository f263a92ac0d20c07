// From what a file has to what the block stores.
import { shortName } from '../../../common/link/url';
import { escapeText, textToHtml } from '../../../common/text/rich-text';
import {
	storedPoint,
	type Entry,
	type Marker,
	type Shape,
} from '../attributes';
import { withInertBrackets } from '../brackets';
import { lengthOf } from '../geo/distance';
import { MIN_POINTS, type Kind, type Path } from '../geo/path';
import type { Point } from '../geo/point';
import { simplify } from '../geo/simplify';
import { Refusal, type Found } from './types';

/** What one file's routes and areas may take of the post, in letters. */
const ROOM = 40_000;

// Fixed-width exports pad with NUL. Browsers and WordPress each treat such characters in their own way.
const printable = ( text = '' ) => text.replace( /(?!\s)\p{Cc}/gu, '' );

const oneLine = ( text?: string ) =>
	escapeText( printable( text ).replace( /\s+/g, ' ' ).trim() );

const entryOf = ( item: Found ): Entry => ( {
	title: withInertBrackets( oneLine( item.title ) ),
	text: withInertBrackets( textToHtml( printable( item.text ) ) ),
	category: withInertBrackets( oneLine( item.category ) ),
	color: item.color?.toLowerCase(),
} );

function linkOf( address = '' ) {
	// Shortcodes run in attributes too. A bracket after the two slashes starts an IPv6 address.
	const linkUrl = address
		.replace( /^www\./i, 'https://www.' )
		.replace( /(?<!^https?:\/\/)\[/gi, '%5B' );
	return (
		/^https?:\/\/\S+$/i.test( linkUrl ) && {
			linkUrl,
			linkText: escapeText( shortName( linkUrl ) ),
		}
	);
}

export const toMarkers = ( items: Found[] ): Marker[] =>
	items.flatMap( ( item ) =>
		( item.points ?? [] ).map( ( point ) => ( {
			...entryOf( item ),
			...storedPoint( point ),
			...linkOf( item.url ),
			symbol: item.symbol,
		} ) )
	);

// A jump from 179 to -179 crosses the date line. One from -180 to 180 is meant to go all the way round.
function unwrapped( line: Point[] ): Point[] {
	let turn = 0;
	return line.map( ( { lat, lng }, at ) => {
		const step = lng - ( line[ at - 1 ]?.lng ?? lng );
		turn -=
			Math.abs( step ) > 180 && Math.abs( step ) < 360
				? 360 * Math.sign( step )
				: 0;
		turn = Math.abs( lng + turn ) > 540 ? 0 : turn;
		return { lat, lng: lng + turn };
	} );
}

// An outline runs counterclockwise and a hole clockwise, or Google would fill the hole. Neither repeats its start.
function asRing( line: Point[], index: number ): Point[] {
	const [ first, last ] = [ line[ 0 ], line.at( -1 ) ];
	const ring =
		first?.lat === last?.lat && first?.lng === last?.lng
			? line.slice( 0, -1 )
			: line;
	const turning = ring.reduce( ( sum, to, at ) => {
		const from = ring.at( at - 1 ) ?? to;
		return sum + ( from.lng - to.lng ) * ( from.lat + to.lat );
	}, 0 );
	return turning < 0 === index > 0 ? ring : ring.toReversed();
}

const pathOf = ( item: Found, kind: Kind ): Path =>
	( item[ kind ] ?? [] )
		.map( ( part ) => part.map( unwrapped ) )
		.filter( ( [ line = [] ] ) => line.length >= MIN_POINTS[ kind ] )
		.map( ( part ) =>
			kind === 'area'
				? part.map( asRing ).filter( ( ring ) => ring.length > 1 )
				: part
		);

/**
 * Makes routes and areas, simplified to fit the post.
 *
 * @param items The file's features.
 * @param most  How many the map has room for.
 */
export function toShapes( items: Found[], most: number ): Shape[] {
	const kinds: Kind[] = [ 'route', 'area' ];
	const shapes = items
		.flatMap( ( item ) =>
			kinds.map( ( kind ) => ( {
				item,
				kind,
				path: pathOf( item, kind ),
			} ) )
		)
		.filter( ( { path } ) => path.length );
	const paths = shapes.length > most ? undefined : simplify( shapes, ROOM );
	if ( ! paths ) {
		throw new Refusal( 'too-many-shapes' );
	}
	return shapes.map( ( { item, kind, path }, at ) => ( {
		...entryOf( item ),
		kind,
		path: paths[ at ] ?? '',
		meters: kind === 'route' ? String( lengthOf( path ) ) : undefined,
	} ) );
}
