// What the library leaves undone for OpenDocument: it does not say what is hidden, nor decode the
// sheets' names, and it changes the texts in formulas.
import {
	utils,
	type CellObject,
	type WorkBook,
	type WorkSheet,
} from '@e965/xlsx';
import { odsStyles, placeOdsStyles } from './ods-styles';
import { attribute, decodeEntities, partReader } from './xml-text';

/** Hidden rows or columns: the first, and the one after the last. */
type Span = [ from: number, to: number ];

function hiddenStyles( xml: string ): Set< string | undefined > {
	const styles = xml.matchAll(
		/(<style:style\s[^<>]*>)\s*(<style:table-properties\s[^<>]*>)/g
	);
	return new Set(
		[ ...styles ].flatMap( ( [ , style = '', properties = '' ] ) =>
			attribute( properties, 'table:display' ) === 'false'
				? [ attribute( style, 'style:name' ) ]
				: []
		)
	);
}

function hiddenSpans( sheet: string, kind: 'row' | 'column' ): Span[] {
	const spans: Span[] = [];
	let next = 0;
	for ( const [ tag ] of sheet.matchAll(
		new RegExp( `<table:table-${ kind }(?:\\s[^<>]*|/)?>`, 'g' )
	) ) {
		const from = next;
		next += Number(
			attribute( tag, `table:number-${ kind }s-repeated` ) ?? 1
		);
		if (
			( attribute( tag, 'table:visibility' ) ?? 'visible' ) !== 'visible'
		) {
			spans.push( [ from, next ] );
		}
	}
	return spans;
}

// One tag can hide a million empty rows, so only those within the data are listed.
function toLines( spans: Span[], count: number ) {
	const lines = Array.from( { length: count }, () => ( { hidden: false } ) );
	spans.forEach( ( span ) => lines.fill( { hidden: true }, ...span ) );
	return lines;
}

// The library turns `;`, `~` and `|` into Excel's operators even within a link's address, and
// leaves references such as `[.$A$1]` as they are.
function mendLinkFormulas( sheet: WorkSheet, xml: string ): void {
	const texts = new Map< string, string >();
	for ( const [ , formula = '' ] of xml.matchAll(
		/table:formula="([^"]*HYPERLINK[^"]*)"/g
	) ) {
		for ( const [ text ] of decodeEntities( formula ).matchAll(
			/"[^"]*"/g
		) ) {
			texts.set(
				text.replace( /[;~]/g, ',' ).replaceAll( '|', ';' ),
				text
			);
		}
	}
	const rows: ( CellObject | undefined )[][] = sheet[ '!data' ] ?? [];
	for ( const cell of xml.includes( 'HYPERLINK' ) ? rows.flat() : [] ) {
		if ( cell?.f ) {
			cell.f = cell.f.replace(
				/"[^"]*"|\[([^[\]]*)\.([$A-Z\d]+)\]/g,
				( text, name, address ) =>
					address
						? `${ name && `${ name }!` }${ address }`
						: ( texts.get( text ) ?? text )
			);
		}
	}
}

/**
 * Makes the workbook look as one in another format would. A filtered row counts as hidden.
 *
 * @param book  What the library has read.
 * @param bytes The file.
 */
export function mendOds( book: WorkBook, bytes: Uint8Array ): void {
	const partOf = partReader( bytes );
	const [ head = '', ...sheets ] = partOf( '/content.xml' ).split(
		/(?=<table:table(?:\s[^<>]*[^/])?>)/
	);
	const styles = hiddenStyles( head );
	const cellStyles = odsStyles( partOf( '/styles.xml' ) + head );
	book.Sheets = Object.fromEntries(
		Object.entries( book.Sheets ).map( ( [ name, sheet ] ) => [
			decodeEntities( name ),
			sheet,
		] )
	);
	book.SheetNames = book.SheetNames.map( decodeEntities );
	book.SheetNames.forEach( ( name, index ) => {
		const xml = sheets[ index ] ?? '';
		const tag = xml.slice( 0, xml.indexOf( '>' ) );
		if ( styles.has( attribute( tag, 'table:style-name' ) ) ) {
			utils.book_set_sheet_visibility( book, index, 1 );
		}
		const sheet = book.Sheets[ name ];
		if ( sheet ) {
			const { r, c } = utils.decode_range( sheet[ '!ref' ] ?? 'A1' ).e;
			sheet[ '!rows' ] = toLines( hiddenSpans( xml, 'row' ), r + 1 );
			sheet[ '!cols' ] = toLines( hiddenSpans( xml, 'column' ), c + 1 );
			mendLinkFormulas( sheet, xml );
			placeOdsStyles( sheet, xml, cellStyles );
		}
	} );
}
