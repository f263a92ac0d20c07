// Finds the fonts and runs of OpenDocument's texts, which the library drops.
import type { CellObject, WorkSheet } from '@e965/xlsx';
import { foundFonts, tagsOf, type Font, type Run } from './workbook-runs';
import { attribute, decodeEntities } from './xml-text';

type Styles = Map< string | undefined, Font >;

/**
 * The fonts of the styles.
 *
 * @param xml What precedes the sheets.
 */
export function runStyles( xml: string ): Styles {
	const styles: Styles = new Map();
	for ( const style of xml.split( /<style:style(?=\s)/ ).slice( 1 ) ) {
		// A word, or a share of the font's height.
		const position = attribute( style, 'style:text-position' );
		const line = attribute(
			style,
			'style:text-line-through-(?:style|type)'
		);
		styles.set( attribute( style, 'style:name' ), {
			...( position && {
				sup:
					position.startsWith( 'super' ) ||
					parseFloat( position ) > 0,
				sub: position.startsWith( 'sub' ) || parseFloat( position ) < 0,
			} ),
			...( line && { s: line !== 'none' } ),
		} );
	}
	return styles;
}

function runsOf( cell: string, styles: Styles ): Run[] {
	const runs: Run[] = [];
	const open: Font[] = [];
	// A comment stands before the text.
	const xml = cell.split( '</office:annotation>' ).at( -1 ) ?? '';
	for ( const [ , tag = '', text = '' ] of xml.matchAll(
		/(<[^<>]*>)([^<]*)/g
	) ) {
		if ( /^<text:span(\s.*[^/])?>/s.test( tag ) ) {
			open.push( {
				...open.at( -1 ),
				...styles.get( attribute( tag, 'text:style-name' ) ),
			} );
		} else if ( tag === '</text:span>' ) {
			open.pop();
		}
		runs.push( { part: decodeEntities( text ), font: open.at( -1 ) } );
	}
	return runs;
}

// Each element with the first row or column that it stands for, and the one after the last.
function* places( xml: string, start: RegExp, kind: 'rows' | 'columns' ) {
	let next = 0;
	for ( const element of xml.split( start ).slice( 1 ) ) {
		const from = next;
		const tag = element.slice( 0, element.indexOf( '>' ) );
		next += Number(
			attribute( tag, `table:number-${ kind }-repeated` ) ?? 1
		);
		yield { element, tag, from, to: next };
	}
}

/**
 * Finds the fonts and runs in a sheet.
 *
 * @param sheet  What the library has read.
 * @param xml    The sheet's XML.
 * @param styles What `runStyles` has found.
 */
export function findOdsRuns( sheet: WorkSheet, xml: string, styles: Styles ) {
	if ( ! [ ...styles.values() ].some( ( font ) => tagsOf( font ).length ) ) {
		return;
	}
	const data: ( ( CellObject | undefined )[] | undefined )[] =
		sheet[ '!data' ] ?? [];
	const columns = [
		...places( xml, /<table:table-column(?=[\s/>])/, 'columns' ),
	];
	const fontOf = ( column: number, cellTag: string, rowTag: string ) =>
		styles.get(
			attribute( cellTag, 'table:style-name' ) ??
				attribute(
					rowTag +
						( columns.find( ( { to } ) => column < to )?.tag ??
							'' ),
					'table:default-cell-style-name'
				)
		);

	for ( const row of places( xml, /<table:table-row(?=[\s/>])/, 'rows' ) ) {
		for ( const { element, tag, from, to } of places(
			row.element,
			/<table:(?:covered-)?table-cell(?=[\s/>])/,
			'columns'
		) ) {
			const runs = element.includes( '<text:span' )
				? runsOf( element, styles )
				: undefined;
			data.slice( row.from, row.to ).forEach( ( cells ) =>
				cells?.slice( from, to ).forEach(
					( cell, index ) =>
						cell &&
						foundFonts.set( cell, {
							font: fontOf( from + index, tag, row.tag ),
							runs,
						} )
				)
			);
		}
	}
}
