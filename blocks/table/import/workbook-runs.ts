import type { CellObject } from '@e965/xlsx';
import { textToHtml } from '../../../common/text/rich-text';
import { decodeEntities } from './xml-text';

/** The formats that change what a text means: 10³ is not 103. */
const TAGS = {
	sup: /<vertAlign val="superscript"/,
	sub: /<vertAlign val="subscript"/,
	s: /<strike(?! val="(0|false)")/,
};

/**
 * The HTML of an XLSX cell in which a part of the text is raised, lowered or struck through.
 *
 * @param cell The cell.
 * @param text What it shows.
 */
export function runsToHtml(
	cell: CellObject,
	text: string
): string | undefined {
	const xml: unknown = cell.r;
	if ( typeof xml !== 'string' || ! /<(vertAlign|strike)/.test( xml ) ) {
		return undefined;
	}
	const runs = xml
		.split( '<r>' )
		.slice( 1 )
		.map( ( run ) => ( {
			part: decodeEntities(
				/<t(?: [^<>]*)?>([^<]*)/.exec( run )?.[ 1 ] ?? ''
			).replaceAll( '\r\n', '\n' ),
			tags: Object.entries( TAGS ).flatMap( ( [ tag, pattern ] ) =>
				pattern.test( run ) ? tag : []
			),
		} ) );
	// A number format may have added to the text.
	if (
		runs
			.map( ( { part } ) => part )
			.join( '' )
			.trim() !== text
	) {
		return undefined;
	}
	return runs
		.map( ( { part, tags } ) =>
			tags.reduce(
				( html, tag ) => `<${ tag }>${ html }</${ tag }>`,
				textToHtml( part )
			)
		)
		.join( '' )
		.trim();
}
