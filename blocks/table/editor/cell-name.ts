import { __, sprintf } from '@wordpress/i18n';
import { toPlainText } from '../../../common/text/plain-text';
import type { Attributes } from '../attributes';
import { parse } from '../content/dom';
import { times } from '../grid/grid';
import { areaAt, kindOf, type Area } from '../grid/shape';
import { cellAt, measure, sectionsOf } from '../grid/stored';
import { totalNames } from '../messages';

// As on the page, an image stands for its alternative text.
function withAltTexts( content: string ): string {
	if ( ! content.includes( '<img' ) ) {
		return content;
	}
	const root = parse( content );
	root.querySelectorAll( 'img' ).forEach( ( image ) =>
		image.replaceWith( ` ${ image.alt } ` )
	);
	return root.innerHTML;
}

function textsOf( { rows }: Attributes, areas: Area[] ): string[] {
	return [ ...new Set( areas ) ]
		.map( ( area ) =>
			toPlainText( withAltTexts( cellAt( rows, area ).content ) )
				.replace( /[ \n]+/g, ' ' )
				.trim()
		)
		.filter( Boolean );
}

/**
 * The texts of a column's headers.
 *
 * @param attributes The block's attributes.
 * @param above      How many rows of the header to read.
 * @param column     The column.
 */
export function columnHeaders(
	attributes: Attributes,
	above: number,
	column: number
): string[] {
	const { shape } = measure( attributes.rows );
	return textsOf(
		attributes,
		times( above, ( index ) => areaAt( shape, { row: index, column } ) )
	);
}

export const placeName = ( { top, left }: Area ): string =>
	sprintf(
		/* translators: 1: row number, 2: column number. */
		__( 'Row %1$d, column %2$d', 'ashlar-blocks' ),
		top + 1,
		left + 1
	);

/**
 * Names a cell for screen readers, by its place and its headers.
 *
 * @param attributes The block's attributes.
 * @param area       The cell's area.
 */
export function cellName( attributes: Attributes, area: Area ): string {
	const { top, left } = area;
	const { bodyStart, footStart } = sectionsOf( attributes );
	const headers = columnHeaders(
		attributes,
		Math.min( top, bodyStart ),
		left
	);
	if ( attributes.hasRowHeaders && left > 0 && top >= bodyStart ) {
		const { shape } = measure( attributes.rows );
		headers.push(
			...textsOf( attributes, [
				areaAt( shape, { row: top, column: 0 } ),
			] )
		);
	}
	const total = top >= footStart && kindOf( cellAt( attributes.rows, area ) );
	if ( total ) {
		headers.push( totalNames()[ total ] );
	}
	return [ placeName( area ), ...headers ].join( ', ' );
}
