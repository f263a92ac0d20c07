// What core's Table cannot hold of ours.
import { dispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { isBlank } from '../../../common/text/rich-text';
import type { Attributes } from '../attributes';
import { listsAsLines } from '../html/list-lines';
import { isSource } from '../source/lock';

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
		[
			isSource( table.source ),
			__( 'the link to a source', 'ashlar-blocks' ),
		],
		[ table.sortable, __( 'sorting', 'ashlar-blocks' ) ],
		[ table.searchable, __( 'the search field', 'ashlar-blocks' ) ],
		[ table.pageSize, __( 'pages', 'ashlar-blocks' ) ],
		[
			table.columnFilters?.some( Boolean ),
			__( 'filters', 'ashlar-blocks' ),
		],
		[
			table.downloadable || table.printable,
			__( 'the buttons for download and print', 'ashlar-blocks' ),
		],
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
 * Names what a table loses, if anything.
 *
 * @param table What was transformed.
 */
export function showLosses( table: Attributes ): void {
	const losses = lossesOf( table );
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
}
