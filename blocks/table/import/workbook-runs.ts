import type { CellObject } from '@e965/xlsx';
import { textToHtml } from '../../../common/text/rich-text';
import { decodeEntities } from './xml-text';

/** The formats that change what a text means: 10³ is not 103. */
const TAGS = [ 'sup', 'sub', 's' ] as const;

/** What a run's font leaves open is as in its cell's. */
export type Font = Partial< Record< ( typeof TAGS )[ number ], boolean > >;

/** A part of a cell's text that has one font. */
export interface Run {
	part: string;
	font?: Font;
}

/** What the library drops: a cell's font, and all runs but those of XLSX's shared texts. */
export const foundFonts = new WeakMap<
	CellObject,
	{ font?: Font; runs?: Run[] }
>();

/**
 * The tags that stand for a font.
 *
 * @param font The font.
 */
export const tagsOf = ( font: Font = {} ) =>
	TAGS.filter( ( tag ) => font[ tag ] );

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
			font: run.includes( '<rPr' )
				? {
						sup: /<vertAlign val="superscript"/.test( run ),
						sub: /<vertAlign val="subscript"/.test( run ),
						s: /<strike(?! val="(0|false)")/.test( run ),
					}
				: undefined,
		} ) );
}

/**
 * The HTML of a cell whose text, or a part of it, is raised, lowered or struck through.
 *
 * @param cell The cell.
 * @param text What it shows.
 */
export function runsToHtml(
	cell: CellObject,
	text: string
): string | undefined {
	const { font, runs: found = xlsxRuns( cell.r ) } =
		foundFonts.get( cell ) ?? {};
	const runs = ( found.length ? found : [ { part: text } ] ).map(
		( run: Run ) => ( {
			part: run.part,
			tags: tagsOf( { ...font, ...run.font } ),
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
	return html + textToHtml( rest );
}
