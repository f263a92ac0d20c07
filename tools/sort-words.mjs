// Writes the words and conventions by which the server reads a table's values. They are Unicode's
// CLDR, as Node has it, because PHP's intl extension is missing on many hosts.
import { writeFileSync } from 'node:fs';

const LANGUAGES =
	`en de fr es it pt nl pl ru af ar az be bg bn bs ca cs cy da el eo et eu fa fi ga gl gu he hi hr hu hy
	id is ja ka kk km kn ko lt lv mk ml mn mr ms my nb ne nn pa ro si sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh`.split(
		/\s+/
	);
const REGIONS =
	'de-CH en-AU en-CA en-GB en-IE en-IN en-NZ en-ZA es-DO es-GT es-MX es-PE es-PR fr-CA it-CH zh-HK zh-TW'.split(
		' '
	);
// By their size in seconds, grams, metres and bytes.
const UNITS = {
	time: {
		second: 1,
		minute: 60,
		hour: 3600,
		day: 86400,
		week: 604800,
		month: 2629800,
		year: 31557600,
	},
	mass: { gram: 1, kilogram: 1e3 },
	length: { millimeter: 0.001, centimeter: 0.01, meter: 1, kilometer: 1e3 },
	volume: { milliliter: 0.001, liter: 1 },
	data: {
		byte: 1,
		kilobyte: 1e3,
		megabyte: 1e6,
		gigabyte: 1e9,
		terabyte: 1e12,
	},
};
const WIDTHS = /** @type {const} */ ( [ 'long', 'short' ] );
const COUNTS = [ 1, 2, 5, 1.5 ];

/** @param {string[]} names Forms of one word. People also type them without accents. */
const spellings = ( names ) =>
	[
		...new Set(
			names
				.map( ( name ) =>
					name.toLowerCase().replace( /\.$/, '' ).trim()
				)
				.filter( ( name ) => name && ! /\p{N}/u.test( name ) )
				.flatMap( ( name ) => [
					name,
					name
						.normalize( 'NFD' )
						.replace( /[\u0300-\u036f]/g, '' )
						.replaceAll( 'ı', 'i' )
						.normalize(),
				] )
		),
	].join( '|' );

/**
 * @param {{type: string, value: string}[]} parts What `Intl` has written.
 * @param {string}                          type  The part that is wanted.
 */
const part = ( parts, type ) =>
	parts.find( ( each ) => each.type === type )?.value ?? '';

/**
 * @param {string}                     locale  The language.
 * @param {Intl.DateTimeFormatOptions} options What to write.
 * @param {Date}                       [date]  The day.
 */
const dateParts = ( locale, options, date ) =>
	new Intl.DateTimeFormat( locale, {
		calendar: 'gregory',
		...options,
	} ).formatToParts( date );

/** @param {string} locale A language, with or without its region. */
function conventions( locale ) {
	const order = dateParts( locale, {} ).map( ( { type } ) => type );
	return {
		comma: ( 1.5 ).toLocaleString( locale ).includes( ',' ),
		dayFirst: order.indexOf( 'day' ) < order.indexOf( 'month' ),
	};
}

/** @param {string} locale A language. */
function words( locale ) {
	/** @type {(options: Intl.NumberFormatOptions, number: number) => Intl.NumberFormatPart[]} */
	const write = ( options, number ) =>
		new Intl.NumberFormat( locale, {
			numberingSystem: 'latn',
			...options,
		} ).formatToParts( number );
	/** @type {(size: number) => string[]} */
	const scale = ( size ) =>
		WIDTHS.flatMap( ( compactDisplay ) =>
			[ 1, 2, 5 ].map( ( count ) => {
				const parts = write(
					{ notation: 'compact', compactDisplay },
					count * size
				);
				return part( parts, 'integer' ) === String( count ) &&
					! part( parts, 'group' )
					? part( parts, 'compact' )
					: '';
			} )
		);
	/** @type {(unit: string) => string[]} */
	const named = ( unit ) =>
		WIDTHS.flatMap( ( unitDisplay ) =>
			COUNTS.map( ( count ) =>
				part(
					write( { style: 'unit', unit, unitDisplay }, count ),
					'unit'
				)
			)
		);
	/** @type {(sizes: [string[], number][]) => Record<string, number>} */
	const sized = ( sizes ) =>
		Object.fromEntries(
			sizes
				.map( ( [ names, size ] ) => [ spellings( names ), size ] )
				.filter( ( [ names ] ) => names )
		);

	return {
		// With a day, some languages inflect the month.
		months: Array.from( { length: 12 }, ( _, index ) =>
			spellings(
				WIDTHS.flatMap( ( month ) =>
					[ undefined, /** @type {const} */ ( 'numeric' ) ].map(
						( day ) =>
							part(
								dateParts(
									locale,
									{ month, day },
									new Date( 2001, index, 9 )
								),
								'month'
							)
					)
				)
			)
		),
		// From Sunday on.
		weekdays: Array.from( { length: 7 }, ( _, index ) =>
			spellings(
				WIDTHS.map( ( weekday ) =>
					part(
						dateParts(
							locale,
							{ weekday },
							new Date( 2001, 0, 7 + index )
						),
						'weekday'
					)
				)
			)
		),
		units: {
			scale: sized(
				[ 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e12 ].map( ( size ) => [
					scale( size ),
					size,
				] )
			),
			...Object.fromEntries(
				Object.entries( UNITS ).map( ( [ measure, units ] ) => [
					measure,
					sized(
						Object.entries( units ).map( ( [ unit, size ] ) => [
							named( unit ),
							size,
						] )
					),
				] )
			),
		},
	};
}

const lines = [
	...LANGUAGES.map( ( tag ) => [
		tag,
		{ ...conventions( tag ), ...words( tag ) },
	] ),
	...REGIONS.map( ( tag ) => [ tag, conventions( tag ) ] ),
].map( ( [ tag, data ] ) => `"${ tag }":${ JSON.stringify( data ) }` );

writeFileSync(
	new URL( '../blocks/table/server/Sorting/words.json', import.meta.url ),
	`{\n${ lines.join( ',\n' ) }\n}\n`
);
