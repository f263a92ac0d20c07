import type { CellObject } from '@e965/xlsx';
import { textToHtml } from '../../../common/text/rich-text';
import { TAGS, type Font } from './cell-style';
import { xlsxFont } from './xlsx-styles';
import { decodeEntities } from './xml-text';

/** A part of a cell's text that has one font. */
export interface Run {
	part: string;
	font?: Font;
}

/** The library drops all runs but those of XLSX's shared texts. */
export const foundRuns = new WeakMap< CellObject, Run[] >();

/**
 * The runs of a text in XLSX.
 *
 * @param xml What is inside its `<si>` or `<is>`.
 */
export function xlsxRuns( xml: unknown ): Run[] {
	if ( typeof xml !== 'string' ) {
		return [];
	}
	return xml
		.replace( /<\w+:/g, '<' )
		.split( '<r>' )
		.slice( 1 )
		.map( ( run ) => ( {
			part: decodeEntities(
				/<t(?: [^<>]*)?>([^<]*)/.exec( run )?.[ 1 ] ?? ''
			).replace( /_x([\da-f]{4})_/gi, ( all, code ) =>
				String.fromCharCode( parseInt( code, 16 ) )
			),
			font: run.includes( '<rPr' ) ? xlsxFont( run ) : undefined,
		} ) );
}

/**
 * The HTML of a cell whose text, or a part of it, is bold, italic, raised, lowered or struck through.
 *
 * @param cell The cell.
 * @param text What it shows.
 * @param font Its own font.
 */
export function runsToHtml(
	cell: CellObject,
	text: string,
	font: Font
): string | undefined {
	const found = foundRuns.get( cell ) ?? xlsxRuns( cell.r );
	const runs = ( found.length ? found : [ { part: text } ] ).map(
		( run: Run ) => ( {
			part: run.part,
			tags: TAGS.filter( ( tag ) => run.font?.[ tag ] ?? font[ tag ] ),
		} )
	);
	if ( ! runs.some( ( { tags } ) => tags.length ) ) {
		return undefined;
	}
	// The runs only say which characters have a tag: a number format may have added to the text,
	// and each program writes spaces and line breaks its own way.
	const bare = ( from: string ) => from.replace( /\s/g, '' );
	const start = bare( text ).indexOf(
		bare( runs.map( ( { part } ) => part ).join( '' ) )
	);
	if ( start < 0 ) {
		return undefined;
	}

	let [ html, rest ] = [ '', text ];
	for ( const { length, tags } of [
		{ length: start, tags: [] },
		...runs.map( ( run ) => ( {
			...run,
			length: bare( run.part ).length,
		} ) ),
	] ) {
		const [ all = '', space = '', part = '' ] =
			new RegExp( `^(\\s*)((?:\\s*\\S){${ length }})` ).exec( rest ) ??
			[];
		rest = rest.slice( all.length );
		html += textToHtml( space );
		html +=
			part &&
			tags.reduce(
				( inner, tag ) => `<${ tag }>${ inner }</${ tag }>`,
				textToHtml( part )
			);
	}
	return ( html + textToHtml( rest ) )
		.replace( /<\/strong>(\s*)<strong>/g, '$1' )
		.replace( /<\/em>(\s*)<em>/g, '$1' );
}
