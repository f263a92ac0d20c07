// Finds the styles of OpenDocument's cells and the runs of their texts, which the library drops.
import type { CellObject, WorkSheet } from '@e965/xlsx';
import type { Align } from '../grid/shape';
import { fromHex } from '../html/kept-colors';
import { sheetStyles, type Font, type Style } from './cell-style';
import { foundRuns, type Run } from './workbook-runs';
import { attribute, decodeEntities } from './xml-text';

type Styles = Map< string | undefined, Style >;

/** In a spreadsheet, the start is the left. */
const ALIGNS = new Map< unknown, Align >( [
	[ 'start', 'left' ],
	[ 'left', 'left' ],
	[ 'center', 'center' ],
	[ 'end', 'right' ],
	[ 'right', 'right' ],
] );

const MOST_ANCESTORS = 10;

// Only what the style sets, so that it can inherit the rest.
function readStyle( xml: string ): Style {
	const get = ( name: string ) => attribute( xml, name );
	// A word, or a share of the font's height.
	const position = get( 'style:text-position' );
	const line = get( 'style:text-line-through-(?:style|type)' );
	const [ weight, slant, text, align, valign, link ] = [
		'fo:font-weight',
		'fo:font-style',
		'fo:color',
		'fo:text-align',
		'style:vertical-align',
		'xlink:href',
	].map( get );
	const fill = attribute(
		/<style:table-cell-properties[^<>]*/.exec( xml )?.[ 0 ] ?? '',
		'fo:background-color'
	);
	return {
		...( position && {
			sup: position.startsWith( 'super' ) || parseFloat( position ) > 0,
			sub: position.startsWith( 'sub' ) || parseFloat( position ) < 0,
		} ),
		...( line && { s: line !== 'none' } ),
		...( weight && { strong: /^(bold|[6-9]00)/.test( weight ) } ),
		...( slant && { em: slant !== 'normal' } ),
		...( text && { text: fromHex( text ) } ),
		...( get( 'style:use-window-font-color' ) === 'true' && {
			text: undefined,
		} ),
		...( fill && { fill: fromHex( fill ) } ),
		...( align && { align: ALIGNS.get( align ) } ),
		...( get( 'style:text-align-source' ) === 'value-type' && {
			align: undefined,
		} ),
		...( valign && {
			valign: ( [ 'top', 'middle' ] as const ).find(
				( each ) => each === valign
			),
		} ),
		...( link && { link: decodeEntities( link ) } ),
	};
}

/**
 * The styles of cells and runs, with what they inherit.
 *
 * @param xml The named styles, then what precedes the sheets.
 */
export function odsStyles( xml: string ): Styles {
	const own = new Map(
		xml
			.split( /<style:style(?=\s)/ )
			.slice( 1 )
			.map(
				( rest ) =>
					/^[^>]*\/>/.exec( rest )?.[ 0 ] ??
					rest.split( '</style:style>' )[ 0 ] ??
					''
			)
			.filter( ( style ) =>
				/^(table-cell|text)$/.test(
					attribute( style, 'style:family' ) ?? ''
				)
			)
			.map( ( style ) => [
				attribute( style, 'style:name' ),
				{
					parent: attribute( style, 'style:parent-style-name' ),
					style: readStyle( style ),
				},
			] )
	);
	function inherited( name: string | undefined, depth: number ): Style {
		const { parent, style } = own.get( name ) ?? {};
		return {
			...( parent &&
				depth < MOST_ANCESTORS &&
				inherited( parent, depth + 1 ) ),
			...style,
		};
	}
	return new Map(
		[ ...own.keys() ].map( ( name ) => [ name, inherited( name, 0 ) ] )
	);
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
 * Finds the styles and runs in a sheet.
 *
 * @param sheet  What the library has read.
 * @param xml    The sheet's XML.
 * @param styles What `odsStyles` has found.
 */
export function placeOdsStyles(
	sheet: WorkSheet,
	xml: string,
	styles: Styles
) {
	const data: ( ( CellObject | undefined )[] | undefined )[] =
		sheet[ '!data' ] ?? [];
	const defaultOf = ( tag: string ) =>
		attribute( tag, 'table:default-cell-style-name' );
	const columns = [
		...places( xml, /<table:table-column(?=[\s/>])/, 'columns' ),
	].map( ( { tag, to } ) => ( { to, name: defaultOf( tag ) } ) );
	// One tag can stand for a million rows, so only those within the data are listed.
	const rows = Array< typeof columns >( data.length );

	for ( const row of places( xml, /<table:table-row(?=[\s/>])/, 'rows' ) ) {
		const names = [];
		for ( const { element, tag, from, to } of places(
			row.element,
			/<table:(?:covered-)?table-cell(?=[\s/>])/,
			'columns'
		) ) {
			names.push( {
				to,
				name:
					attribute( tag, 'table:style-name' ) ??
					defaultOf( row.tag ),
			} );
			if ( element.includes( '<text:span' ) ) {
				const runs = runsOf( element, styles );
				data.slice( row.from, row.to ).forEach( ( cells ) =>
					cells
						?.slice( from, to )
						.forEach(
							( cell ) => cell && foundRuns.set( cell, runs )
						)
				);
			}
		}
		rows.fill( names, row.from, row.to );
	}

	const nameAt = ( column: number, names: typeof columns = [] ) =>
		names.find( ( { to } ) => column < to )?.name;
	sheetStyles.set( sheet, ( row, column ) =>
		styles.get( nameAt( column, rows[ row ] ) ?? nameAt( column, columns ) )
	);
}
