// Edits of a cell's content. An offset counts through the whole cell: the gap between two parts is
// one character, as a line break is, so making a list of lines moves no caret.
import {
	concat,
	create,
	insert,
	slice,
	split,
	toHTMLString,
	type RichTextValue,
} from '@wordpress/rich-text';
import { fromParts, toParts, type ListType } from './parts';

export type Range = [ from: number, to: number ];

export interface Edit {
	content: string;
	/** What is selected afterwards. */
	range: Range;
}

interface Line {
	value: RichTextValue;
	list?: ListType;
}

const valuesOf = ( content: string ): Line[] =>
	toParts( content ).map( ( { html, list } ) => ( {
		value: create( { html } ),
		list,
	} ) );

// Each line of a text can become an item.
const linesOf = ( content: string ): Line[] =>
	valuesOf( content ).flatMap( ( part ) =>
		part.list
			? part
			: ( split( part.value, '\n' ) ?? [] ).map( ( value ) => ( {
					value,
				} ) )
	);

const write = ( lines: Line[] ) =>
	fromParts(
		lines.map( ( { value, list } ) => ( {
			html: toHTMLString( { value } ),
			list,
		} ) )
	);

const lengthOf = ( lines: Line[] ) =>
	lines.reduce( ( sum, { value } ) => sum + value.text.length + 1, -1 );

function find( lines: Line[], at: number ) {
	let [ index, offset ] = [ 0, at ];
	let line = lines[ 0 ] ?? { value: create() };
	for ( const next of lines.slice( 1 ) ) {
		if ( offset <= line.value.text.length ) {
			break;
		}
		offset -= line.value.text.length + 1;
		line = next;
		index++;
	}
	return { line, index, offset: Math.min( offset, line.value.text.length ) };
}

/**
 * Finds the part that an offset is in, and the offset in that part.
 *
 * @param content The content.
 * @param at      The offset in the cell.
 */
export const locate = ( content: string, at: number ) =>
	find( valuesOf( content ), at );

/**
 * Gives the offset in the cell at which a part starts.
 *
 * @param content The content.
 * @param index   The part.
 */
export const startOf = ( content: string, index: number ) =>
	lengthOf( valuesOf( content ).slice( 0, index ) ) + 1;

export const endOf = ( content: string ) => lengthOf( valuesOf( content ) );

function splice( content: string, [ from, to ]: Range, added: Line[] ): Edit {
	const lines = linesOf( content );
	const [ start, end ] = [ find( lines, from ), find( lines, to ) ];
	const { list } = start.line;
	const before = slice( start.line.value, 0, start.offset );
	const after = slice(
		end.line.value,
		end.offset,
		end.line.value.text.length
	);
	// A list starts on a line of its own.
	const lead =
		before.text && ! list && added[ 0 ]?.list
			? [ { value: create() } ]
			: [];
	const middle = [ ...lead, ...added ].map( ( line: Line, index, all ) => ( {
		list: list ?? line.list,
		value: concat(
			index ? create() : before,
			line.value,
			index < all.length - 1 ? create() : after
		),
	} ) );
	const next = lines.toSpliced(
		start.index,
		end.index - start.index + 1,
		...middle
	);
	const caret = lengthOf( next ) - Math.max( 0, lengthOf( lines ) - to );
	return { content: write( next ), range: [ caret, caret ] };
}

/**
 * Puts content in the place of a range. In a list, each of its lines becomes an item.
 *
 * @param content The cell's content.
 * @param range   The range.
 * @param html    The new content.
 */
export function replaceRange(
	content: string,
	range: Range,
	html: string
): Edit {
	if ( [ content, html ].flatMap( toParts ).some( ( { list } ) => list ) ) {
		return splice( content, range, linesOf( html ) );
	}
	// In one piece, a link over two lines stays one link.
	const value = insert(
		create( { html: content } ),
		create( { html } ),
		...range
	);
	return {
		content: toHTMLString( { value } ),
		range: [ value.end, value.end ],
	};
}

const touched = ( lines: Line[], [ from, to ]: Range ) =>
	lines.slice( find( lines, from ).index, find( lines, to ).index + 1 );

/**
 * Gives the kind of list that all of a range is in.
 *
 * @param content The content.
 * @param range   The range.
 */
export function listAt( content: string, range: Range ): ListType | undefined {
	const [ first, ...others ] = touched( linesOf( content ), range );
	return others.every( ( { list } ) => list === first?.list )
		? first?.list
		: undefined;
}

/**
 * Makes items of the lines that a range touches, or lines of the items.
 *
 * @param content The content.
 * @param range   The range.
 * @param list    The kind of list, or none.
 */
export function setList(
	content: string,
	range: Range,
	list: ListType | undefined
): Edit {
	const lines = linesOf( content );
	const changed = new Set( touched( lines, range ) );
	return {
		content: write(
			lines.map( ( line ) =>
				changed.has( line ) ? { ...line, list } : line
			)
		),
		range,
	};
}

/**
 * Does what Enter does in a list: it starts the next item, and in an empty one ends the list.
 *
 * @param content The content.
 * @param range   The selection.
 * @return Nothing outside a list.
 */
export function breakItem( content: string, range: Range ): Edit | undefined {
	const { line } = locate( content, range[ 0 ] );
	if ( ! line.list ) {
		return undefined;
	}
	return line.value.text
		? replaceRange( content, range, '<br>' )
		: setList( content, range, undefined );
}

/**
 * Does what Backspace does at the start of a part, or Delete at its end.
 *
 * @param content   The content.
 * @param index     The part.
 * @param isForward Whether it was Delete.
 * @return Nothing at the cell's edge.
 */
export function joinParts(
	content: string,
	index: number,
	isForward: boolean
): Edit | undefined {
	const parts = toParts( content );
	const second = index + Number( isForward );
	const at = startOf( content, second );
	const { list } = parts[ index ] ?? {};
	if ( ! isForward && list && list !== parts[ index - 1 ]?.list ) {
		return setList( content, [ at, at ], undefined );
	}
	return second > 0 && second < parts.length
		? replaceRange( content, [ at - 1, at ], '' )
		: undefined;
}
