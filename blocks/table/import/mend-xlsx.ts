// What the library leaves undone for XLSX: it does not say which style a cell has, and drops the runs
// of a text that is written in its cell, as programs other than spreadsheets write it.
import {
	utils,
	type CellObject,
	type WorkBook,
	type WorkSheet,
} from '@e965/xlsx';
import { placeStyles, type Style } from './cell-style';
import { foundRuns, xlsxRuns } from './workbook-runs';
import { xlsxStyles } from './xlsx-styles';
import { attribute, partReader } from './xml-text';

function mendSheet( sheet: WorkSheet, xml: string, styles: Style[] ): void {
	const { cells, rows, columns } = placeStyles( sheet );
	// A row or a cell need not say where it is, and then follows the one before.
	let [ r, c ] = [ -1, -1 ];
	for ( const element of xml
		.split( /<(?:\w+:)?(?=(?:c|row|col)[\s/>])/ )
		.slice( 1 ) ) {
		const tag = element.slice( 0, element.indexOf( '>' ) );
		const place = attribute( tag, 'r' );
		const style = styles[ Number( attribute( tag, 's(?:tyle)?' ) ?? 0 ) ];
		if ( tag.startsWith( 'col' ) ) {
			columns.push( {
				first: Number( attribute( tag, 'min' ) ) - 1,
				last: Number( attribute( tag, 'max' ) ) - 1,
				style,
			} );
		} else if ( tag.startsWith( 'row' ) ) {
			[ r, c ] = [ place ? Number( place ) - 1 : r + 1, -1 ];
			if ( /^(1|true)$/.test( attribute( tag, 'customFormat' ) ?? '' ) ) {
				rows[ r ] = style;
			}
		} else {
			c = place ? utils.decode_cell( place ).c : c + 1;
			( cells[ r ] ??= [] )[ c ] = style;
			const cell: CellObject | undefined = sheet[ '!data' ]?.[ r ]?.[ c ];
			if ( cell && tag.includes( 'inlineStr' ) ) {
				foundRuns.set( cell, xlsxRuns( element ) );
			}
		}
	}
}

/**
 * Finds the cells' styles, and the runs of inline texts.
 *
 * @param book  What the library has read.
 * @param bytes The file.
 */
export function mendXlsx( book: WorkBook, bytes: Uint8Array ): void {
	const partOf = partReader( bytes );
	const tags = ( path: string, name: string ) =>
		partOf( path ).match(
			new RegExp( `<(\\w+:)?${ name }\\s[^<>]*>`, 'g' )
		) ?? [];
	const relations = tags( '/xl/_rels/workbook.xml.rels', 'Relationship' );
	function related( isWanted: ( tag: string ) => unknown ): string {
		const target = attribute( relations.find( isWanted ) ?? '', 'Target' );
		return target ? partOf( target.replace( /^(?!\/)/, '/xl/' ) ) : '';
	}
	const ofType = ( type: string ) =>
		related( ( tag ) => attribute( tag, 'Type' )?.endsWith( type ) );
	const styles = xlsxStyles( ofType( '/styles' ), ofType( '/theme' ) );

	tags( '/xl/workbook.xml', 'sheet' ).forEach( ( tag, index ) => {
		const sheet = book.Sheets[ book.SheetNames[ index ] ?? '' ];
		const id = attribute( tag, '\\w+:id' );
		if ( sheet ) {
			mendSheet(
				sheet,
				related( ( relation ) => attribute( relation, 'Id' ) === id ),
				styles
			);
		}
	} );
}
