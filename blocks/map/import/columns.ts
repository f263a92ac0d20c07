// Finds what the columns of a CSV file hold, by their names and by their values.
import { fold } from '../../../common/page/fold';
import { parseDegrees } from '../geo/parse-degrees';
import { parseLocation } from '../geo/parse-location';
import type { Point } from '../geo/point';
import type { Columns } from './types';

// Any word of a heading can be one of these, as in `stop_lat` or `decimalLatitude`.
const words = ( list: string ) =>
	new RegExp( `(^| )(${ fold( list ).replaceAll( ' ', '|' ) })( |$)` );

const LAT = words(
	'lat latitude latitud latitudine breite breitengrad breedte breedtegraad bredde breddegrad szerokość šířka enlem широта 纬度 緯度 위도'
);
const LNG = words(
	'lng lon long longitude longitud longitudine länge laenge längengrad laengengrad lengte lengtegraad længde længdegrad lengde lengdegrad długość délka boylam долгота довгота 经度 経度 經度 경도'
);
const Y = words( 'y north northing hochwert nordwert' );
const X = words( 'x east easting rechtswert ostwert' );
const SIDE = words( 'hemisphere hemisphäre ns ew s w' );
const TITLE = words(
	'name title titel bezeichnung nom titre nombre título nome naam namn navn nazwa název название имя 名称 名前 이름'
);
const PLACE = words(
	'place location shop store branch company label standort filiale firma lieu'
);
const CATEGORY = words(
	'category kategorie catégorie categoría kategoria kategori type typ tipo art group gruppe категория'
);
const LINK = words( 'url link website web webseite homepage site www' );
const ADDRESS = words(
	'address adresse anschrift dirección indirizzo adres street straße rue calle hausnummer zip postcode postal plz city town stadt ort ville ciudad state country land адрес'
);
const TEXT = words(
	'description desc beschreibung descripción descrizione opis text note notes info comment hours öffnungszeiten phone tel telephone telefon email mail описание'
);

const spaced = ( heading: string ) =>
	fold(
		heading.replace( /\p{Ll}(?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}{2})/gu, '$& ' )
	)
		.replace( /[^\p{L}\p{M}]+/gu, ' ' )
		.trim();

export const isAddress = ( heading: string ) =>
	ADDRESS.test( spaced( heading ) ) && ! TEXT.test( spaced( heading ) );

export const namesSide = ( heading: string ) =>
	[ LAT, LNG, SIDE ].some( ( name ) => name.test( spaced( heading ) ) );

/**
 * Whether a row names the columns of the coordinates.
 *
 * @param cells The row.
 */
export const namesCoordinates = ( cells: string[] ) =>
	[
		[ LAT, LNG ],
		[ Y, X ],
	].some( ( pair ) =>
		pair.every( ( name ) =>
			cells.some( ( cell ) => name.test( spaced( cell ) ) )
		)
	);

/**
 * Reads a cell that holds both coordinates: `41.38, 2.17`, a link to a map, or a database's `POINT (2.17 41.38)`.
 *
 * @param cell The cell.
 */
export function parseBoth( cell: string ): Point | undefined {
	const [ , lng, lat ] =
		/^(?:SRID=\d+;)?POINT ?Z? ?\( ?(\S+) ([^\s)]+)/i.exec( cell ) ?? [];
	return lng && lat
		? { lat: Number( lat ), lng: Number( lng ) }
		: parseLocation( cell );
}

/**
 * Finds the columns.
 *
 * @param headings The header row, if there is one.
 * @param rows     The other rows.
 * @return With `isGuess` where only their order says which coordinate is which.
 */
export function findColumns(
	headings: string[],
	rows: string[][]
): Columns & { isGuess: boolean } {
	const sample = rows.slice( 0, 200 );
	const names = headings.map( spaced );
	const all = Array.from(
		{
			length: Math.max(
				headings.length,
				...sample.map( ( row ) => row.length )
			),
		},
		( _, at ) => at
	);
	const taken = new Set< number >();
	function mostly( column: number, test: ( cell: string ) => unknown ) {
		const cells = sample.flatMap( ( row ) => row[ column ] || [] );
		return (
			cells.length > 0 && cells.filter( test ).length * 2 >= cells.length
		);
	}
	const isNamed = ( name: RegExp ) => ( column: number ) =>
		name.test( names[ column ] ?? '' );
	const isNumeric = ( column: number ) =>
		mostly( column, ( cell ) => ! isNaN( parseDegrees( cell ) ) );
	const isPrecise = ( column: number ) =>
		mostly(
			column,
			( cell ) =>
				/[.,]\d{3}|°/.test( cell ) &&
				Math.abs( parseDegrees( cell ) ) <= 180
		);
	function take( ...tests: ( ( column: number ) => boolean )[] ) {
		const found =
			tests.flatMap( ( test ) =>
				all.filter(
					( column ) => ! taken.has( column ) && test( column )
				)
			)[ 0 ] ?? -1;
		taken.add( found );
		return found;
	}
	// A shop's file can have a `Länge` in meters beside its `Längengrad`.
	const coordinate = ( ...patterns: RegExp[] ) =>
		take(
			...[ isPrecise, isNumeric ].flatMap( ( fits ) =>
				patterns.map(
					( name ) => ( column: number ) =>
						isNamed( name )( column ) && fits( column )
				)
			)
		);

	// `48,137` is one number, and not a pair.
	const holdsBoth = ( column: number ) =>
		! isNumeric( column ) && mostly( column, parseBoth );
	let [ lat, lng ] = [ coordinate( LAT, Y ), coordinate( LNG, X ) ];
	let isGuess = false;
	if ( lat < 0 || lng < 0 ) {
		taken.clear();
		lat = lng = take( holdsBoth );
		isGuess = lat < 0;
	}
	if ( isGuess ) {
		lat = take(
			( column ) => isPrecise( column ) && isPrecise( column + 1 )
		);
		lng = take( ( column ) => lat >= 0 && column === lat + 1 );
	}
	// Where the values are damaged, the rows say so. The columns are not missing.
	if ( lat < 0 && namesCoordinates( headings ) ) {
		const named = [ LAT, LNG ].map( ( name ) => take( isNamed( name ) ) );
		if ( ! named.includes( -1 ) ) {
			[ lat = -1, lng = -1 ] = named;
			isGuess = false;
		}
	}
	// A heading such as `lon, lat` says that the usual order does not hold.
	isGuess ||=
		lat === lng &&
		new RegExp( `${ LNG.source }.*lat` ).test( names[ lat ] ?? '' );

	const isLinks = ( column: number ) =>
		mostly( column, ( cell ) => /^(https?:\/\/|www\.)/i.test( cell ) );
	const url = take(
		( column ) => isNamed( LINK )( column ) && isLinks( column )
	);
	const isWords = ( column: number ) =>
		! isNumeric( column ) &&
		! isLinks( column ) &&
		mostly( column, Boolean );
	const title = take(
		( column ) =>
			TITLE.test( names[ column ] ?? '' ) &&
			! names[ column ]?.includes( ' ' ),
		( column ) =>
			isNamed( TITLE )( column ) && ! isNamed( CATEGORY )( column ),
		( column ) =>
			isNamed( PLACE )( column ) &&
			isWords( column ) &&
			! isNamed( CATEGORY )( column ),
		( column ) => isWords( column ) && ! isNamed( CATEGORY )( column )
	);
	const category = take( isNamed( CATEGORY ) );
	const text = all.filter(
		( column ) =>
			! taken.has( column ) &&
			( isNamed( ADDRESS )( column ) || isNamed( TEXT )( column ) )
	);
	return { title, lat, lng, category, url, text, isGuess };
}
