// What core's Table can hold of ours, and what it cannot.
import { store as blockEditorStore } from '@wordpress/block-editor';
import type { Block } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { isBlank } from '../../../common/text/rich-text';
import type { Attributes } from '../attributes';
import { lookProps } from '../cell-look';
import type { StoredCell } from '../grid/shape';
import { listsAsLines } from '../html/list-lines';

/**
 * Gives a cell's content for core's Table. A text color becomes core's highlight, unless it was chosen
 * for a background, without which it may be unreadable.
 *
 * @param cell The cell.
 */
export function coreContent( cell: StoredCell ): string {
	const html = listsAsLines( cell.content );
	const color = lookProps( cell )?.data[ 'data-color' ];
	if ( ! color || cell.background || isBlank( html ) ) {
		return html;
	}
	const [ style, preset ] = color.startsWith( '#' )
		? [ `;color:${ color }`, '' ]
		: [ '', ` has-${ color }-color` ];
	return `<mark style="background-color:transparent${ style }" class="has-inline-color${ preset }">${ html }</mark>`;
}

function lossesOf( table: Attributes ): string[] {
	const cells = table.rows.flatMap( ( row ) => row.cells );
	const showsNote = table.hasFooter && table.footerType === 'note';
	const losses: [ unknown, string ][] = [
		[
			cells.some( ( cell ) => cell.background ),
			__( 'cell backgrounds', 'ashlar-blocks' ),
		],
		[
			cells.some( ( cell ) => cell.valign ),
			__( 'vertical alignment', 'ashlar-blocks' ),
		],
		[
			cells.some(
				( { content } ) => listsAsLines( content ) !== content
			),
			__( 'lists (now lines of text)', 'ashlar-blocks' ),
		],
		[
			table.columnWidths?.some( Boolean ),
			__( 'column widths', 'ashlar-blocks' ),
		],
		[
			cells.some( ( cell ) => cell.total ),
			__( 'totals (now plain numbers)', 'ashlar-blocks' ),
		],
		[ table.sortable, __( 'sorting', 'ashlar-blocks' ) ],
		[ table.searchable, __( 'the search field', 'ashlar-blocks' ) ],
		[ table.hasStickyHeader, __( 'the sticky header', 'ashlar-blocks' ) ],
		[ table.isStacked, __( 'stacking on small screens', 'ashlar-blocks' ) ],
		[
			table.hasCaption &&
				table.isCaptionHidden &&
				! isBlank( table.caption ),
			__( 'hiding the caption', 'ashlar-blocks' ),
		],
		[
			( ! table.hasCaption && ! isBlank( table.caption ) ) ||
				( ! showsNote && ! isBlank( table.note ) ),
			__( 'text that is switched off', 'ashlar-blocks' ),
		],
	];
	return losses
		.filter( ( [ isLost ] ) => isLost )
		.map( ( [ , name ] ) => name );
}

/**
 * Says what a transform has lost, once its block is in the post. The one that the block switcher makes
 * for its preview never gets there.
 *
 * @param table What was transformed.
 * @param block What it became.
 */
export function reportLosses( table: Attributes, block: Block ): void {
	setTimeout( () => {
		const losses = select( blockEditorStore ).getBlockAttributes(
			block.clientId
		)
			? lossesOf( table )
			: [];
		if ( losses.length ) {
			void dispatch( noticesStore ).createWarningNotice(
				sprintf(
					/* translators: %s: a list of features, such as “column widths, sorting”. */
					__(
						'The Table block has no place for: %s. Undo to get them back.',
						'ashlar-blocks'
					),
					losses.join( ', ' )
				),
				{
					id: 'ashlar-table-losses',
					type: 'snackbar',
					explicitDismiss: true,
				}
			);
		}
	} );
}
