import { clamp, MAX_ZOOM, type Point } from './point';

export interface Location extends Point {
	zoom?: number;
	label?: string;
}

const NUMBER = '([-+]?\\d+(?:\\.\\d+)?)';
const PAIR = `${ NUMBER }\\s*,\\s*${ NUMBER }`;
const find = ( pattern: string, text: string ) =>
	new RegExp( pattern, 'i' ).exec( text )?.slice( 1 ).map( Number );

function fromCoordinates( text: string ): number[] | undefined {
	// Two whole numbers with only a space between them are more likely a postcode.
	const plain =
		find( `^\\(?${ PAIR }\\)?$`, text.replace( ';', ',' ) ) ??
		find( '^(-?\\d+\\.\\d+)\\s+(-?\\d+\\.\\d+)$', text ) ??
		find(
			'^(-?\\d+\\.\\d+)[.;]?\\s+(-?\\d+\\.\\d+)$',
			text.replaceAll( ',', '.' )
		);
	const angle = `([\\d.]+)\\s*°?\\s*(?:([\\d.]+)['′]\\s*)?(?:([\\d.]+)["″]\\s*)?`;
	const compass = new RegExp(
		`^${ angle }([NS])[\\s,]*${ angle }([EW])$`,
		'i'
	).exec( text );
	const degrees = ( [ whole, minutes = 0, seconds = 0, side = '' ]: (
		string | number | undefined
	)[] ) =>
		( Number( whole ) +
			Number( minutes ) / 60 +
			Number( seconds ) / 3600 ) *
		( /[SW]/i.test( String( side ) ) ? -1 : 1 );
	return (
		plain ??
		( compass
			? [
					degrees( compass.slice( 1, 5 ) ),
					degrees( compass.slice( 5 ) ),
				]
			: undefined )
	);
}

function fromLink( link: string ): Location | undefined {
	let text = link;
	try {
		text = decodeURIComponent( link.replaceAll( '+', ' ' ) );
	} catch {
		// A stray % does not keep the numbers from being read.
	}
	const [ osmZoom, ...osmCenter ] =
		find( `map=${ NUMBER }/${ NUMBER }/${ NUMBER }`, text ) ?? [];
	// A pin says more than the center of the view around it.
	const [ lat, lng ] =
		find( `mlat=${ NUMBER }&mlon=${ NUMBER }`, text ) ??
		find( `.*!3d${ NUMBER }!4d${ NUMBER }`, text ) ??
		find(
			`(?:[?&](?:q|query|ll|center|destination)=|/(?:place|search)/|^geo:)${ PAIR }`,
			text
		) ??
		find( `@${ PAIR }`, text ) ??
		osmCenter;
	const zoom =
		osmZoom ??
		find( `,${ NUMBER }z\\b`, text )?.[ 0 ] ??
		find( `[?&]z(?:oom)?=${ NUMBER }`, text )?.[ 0 ];
	if ( lat === undefined || lng === undefined ) {
		return undefined;
	}
	return {
		lat,
		lng,
		zoom:
			zoom === undefined
				? undefined
				: clamp( Math.round( zoom ), 0, MAX_ZOOM ),
		label: /\/place\/([^/]+)\/@/.exec( text )?.[ 1 ],
	};
}

export const isLink = ( text: string ) =>
	/^(https?:\/\/|geo:|www\.)/i.test( text.trim() );

/**
 * Reads coordinates, or a link to OpenStreetMap or Google Maps. They may be out of range.
 *
 * @param input What the author typed or pasted.
 */
export function parseLocation( input: string ): Location | undefined {
	const text = input.trim().replaceAll( '−', '-' );
	if ( isLink( text ) ) {
		return fromLink( text );
	}
	const [ lat, lng ] = fromCoordinates( text ) ?? [];
	return lat === undefined || lng === undefined ? undefined : { lat, lng };
}
