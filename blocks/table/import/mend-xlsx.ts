// What the library leaves undone for XLSX: it does not say which font a cell has, and drops the runs
// of a text that is written in its cell, as programs other than spreadsheets write it.
import { utils, type CellObject, type WorkBook } from '@e965/xlsx';
import { foundFonts, tagsOf, xlsxRuns, type Font } from './workbook-runs';
import { attribute, partReader } from './xml-text';

interface StyledBook extends WorkBook {
	Styles?: {
		Fonts?: { strike?: boolean | number; vertAlign?: string }[];
		CellXf?: { fontId?: string }[];
	};
}

const cellFonts = ( { Styles: styles }: StyledBook ): Font[] =>
	( styles?.CellXf ?? [] ).map( ( { fontId } ) => {
		const { strike, vertAlign } =
			styles?.Fonts?.[ Number( fontId ?? 0 ) ] ?? {};
		return {
			sup: vertAlign === 'superscript',
			sub: vertAlign === 'subscript',
			s: !! strike,
		};
	} );

/**
 * Finds the cells' fonts, and the runs of inline texts.
 *
 * @param book  What the library has read.
 * @param bytes The file.
 */
export function mendXlsx( book: WorkBook, bytes: Uint8Array ): void {
	const fonts = cellFonts( book );
	// A shared text has its XML, and a formula's result has no runs.
	const isInline = ( cell?: CellObject ) =>
		cell?.t === 's' && ! cell.r && ! cell.f;
	if (
		! fonts.some( ( font ) => tagsOf( font ).length ) &&
		! Object.values( book.Sheets ).some( ( sheet ) =>
			sheet[ '!data' ]?.some( ( row?: CellObject[] ) =>
				row?.some( isInline )
			)
		)
	) {
		return;
	}

	const partOf = partReader( bytes );
	const tags = ( path: string, name: string ) =>
		partOf( path ).match(
			new RegExp( `<(\\w+:)?${ name }\\s[^<>]*>`, 'g' )
		) ?? [];
	const targets = new Map(
		tags( '/xl/_rels/workbook.xml.rels', 'Relationship' ).map( ( tag ) => [
			attribute( tag, 'Id' ),
			attribute( tag, 'Target' )?.replace( /^(?!\/)/, '/xl/' ),
		] )
	);
	tags( '/xl/workbook.xml', 'sheet' ).forEach( ( tag, index ) => {
		const data = book.Sheets[ book.SheetNames[ index ] ?? '' ]?.[ '!data' ];
		const path = targets.get( attribute( tag, '\\w+:id' ) );
		for ( const xml of path
			? partOf( path ).split( /<(?:\w+:)?c(?=\s)/ )
			: [] ) {
			const start = xml.slice( 0, xml.indexOf( '>' ) );
			const font = fonts[ Number( attribute( start, 's' ) ?? 0 ) ];
			const runs = xlsxRuns( xml );
			const address =
				( runs.length || tagsOf( font ).length ) &&
				attribute( start, 'r' );
			if ( address ) {
				const { r, c } = utils.decode_cell( address );
				const cell: CellObject | undefined = data?.[ r ]?.[ c ];
				if ( cell ) {
					foundFonts.set( cell, {
						font,
						runs: runs.length ? runs : undefined,
					} );
				}
			}
		}
	} );
}
