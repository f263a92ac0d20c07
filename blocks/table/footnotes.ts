import { RichTextData } from '@wordpress/rich-text';
import { mayHaveFootnote } from '../../common/text/footnotes';
import type { RichTextContent } from '../../toolkit';
import type { Attributes } from './attributes';
import type { StoredRow } from './grid/shape';

/** The editor looks for footnotes at each keystroke, and that changes one row. */
const byRow = new WeakMap< StoredRow, RichTextData[] >();

function textsOf( row: StoredRow ): RichTextData[] {
	let texts = byRow.get( row );
	if ( ! texts ) {
		texts = row.cells
			.filter( ( { content } ) => mayHaveFootnote( content ) )
			.map( ( { content } ) => RichTextData.fromHTMLString( content ) );
		byRow.set( row, texts );
	}
	return texts;
}

/**
 * The texts that hold footnotes, in reading order. A caption or note that is switched off counts, so
 * that its footnotes are kept as it is.
 *
 * @param attributes The block's attributes.
 */
export function textsWithFootnotes(
	attributes: Attributes
): RichTextContent[] {
	const { caption = '', rows, note = '' } = attributes;
	return [
		...[ caption ].filter( mayHaveFootnote ),
		...rows.flatMap( textsOf ),
		...[ note ].filter( mayHaveFootnote ),
	];
}
