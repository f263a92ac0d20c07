import type { Options } from '../../../../common/page/start-blocks';
import { toField } from '../../exchange/field';
import { slotsOf, type Unit } from '../groups';
import { PART } from '../names';
import { BREAK, lineOf, textOf } from '../text';
import type { View } from '../view';
import { box, button } from './parts';

// Without its caret, a raised 3 would make 103 of 10.
const cellText = ( cell: Element ) =>
	textOf( cell, BREAK, '\n' )
		.replace( /\u200b([-+−\d]?)/g, ( _, power ) => power && `^${ power }` )
		.replace( /\s*\n\s*/g, '\n' )
		.trim();

// A merged cell's text stands in its first slot, as in the editor's export.
function toLines( rows: Unit ) {
	const seen = new Set();
	return slotsOf( rows ).map( ( line ) =>
		Array.from( line, ( cell ) => {
			const text = cell && ! seen.has( cell ) ? cellText( cell ) : '';
			seen.add( cell );
			return toField( text, ',' );
		} )
	);
}

function toCsv( { table, groups, isNarrowed }: View ) {
	const lines = [
		[ ...( table.tHead?.rows ?? [] ) ],
		...groups.flatMap( ( { heading, found } ) =>
			heading && ! heading.hidden ? [ [ heading ], ...found ] : found
		),
		// A footer's totals are those of all rows.
		[ ...( ( ! isNarrowed && table.tFoot?.rows ) || [] ) ].filter(
			( row ) => ! row.matches( `.${ PART }note` )
		),
	].flatMap( toLines );
	// Without the mark, Excel reads UTF-8 as the system's code page.
	return `\ufeff${ lines.join( '\r\n' ) }\r\n`;
}

function download( view: View ) {
	const { caption } = view.table;
	const name = ( caption && lineOf( caption ) ) || document.title;
	const link = document.createElement( 'a' );
	link.href = URL.createObjectURL(
		new Blob( [ toCsv( view ) ], { type: 'text/csv;charset=utf-8' } )
	);
	link.download = `${ name.slice( 0, 80 ) }.csv`;
	link.click();
	// Safari reads it only after its question has been answered.
	setTimeout( () => URL.revokeObjectURL( link.href ), 60000 );
}

function print( { root }: View ) {
	root.classList.add( 'ashlar-printing' );
	window.addEventListener(
		'afterprint',
		() => root.classList.remove( 'ashlar-printing' ),
		{ once: true }
	);
	window.print();
}

/**
 * Adds the buttons that download and print the rows that match, as far as the options ask for them.
 *
 * @param view    The table.
 * @param options Its options.
 */
export function addOutput( view: View, options: Options ): void {
	const buttons = [
		options.download
			? button( view.labels.download, () => download( view ) )
			: [],
		options.print ? button( view.labels.print, () => print( view ) ) : [],
	].flat();
	if ( buttons.length ) {
		view.below.append( box( 'actions', ...buttons ) );
	}
}
