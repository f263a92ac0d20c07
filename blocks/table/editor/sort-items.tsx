import { __, sprintf } from '@wordpress/i18n';
import { useErrorNotice } from '../../../common/editing/use-error-notice';
import { messageOf } from '../../../common/text/error-message';
import { parse } from '../content/dom';
import { reorderRows } from '../grid/move-lines';
import { measure } from '../grid/stored';
import { columnOrder } from '../view/order';
import { BREAK, textOf } from '../view/text';
import { askColumn, bodyColumn } from './ask-column';
import { Item } from './menu';
import { siteLocale } from './site-locale';
import type { TableEditor } from './use-table-editor';

// Sorts the rows for good. The server ranks the values and the page's own code orders them, as for a visitor.
export function SortItems( { editor }: { editor: TableEditor } ) {
	const { shape, bodyStart, footStart, selection, getAttributes, run } =
		editor;
	const showError = useErrorNotice();
	const column = selection.area.left;
	const isTied = shape.merged.some(
		( { top, bottom } ) =>
			bodyStart <= top && top < footStart && bottom - top > 1
	);

	async function sort( direction: 1 | -1 ) {
		const before = getAttributes();
		const cells = bodyColumn( before, column );
		const type = before.columnTypes?.[ column ];
		const { ranks } = await askColumn( cells, { ranks: true, type } );
		if (
			JSON.stringify( bodyColumn( getAttributes(), column ) ) !==
				JSON.stringify( cells ) ||
			measure( getAttributes().rows ).shape !== shape
		) {
			throw new Error(
				__( 'The table was changed in the meantime.', 'ashlar-blocks' )
			);
		}
		const order = columnOrder(
			cells.map( ( { content }, index ) => ( {
				text: textOf( parse( content ), BREAK ),
				rank: ranks?.[ index ] ?? 0,
			} ) ),
			siteLocale()
		)( direction ).flatMap( ( index ) => cells[ index ]?.row ?? [] );
		run( {
			change: ( table ) => reorderRows( table, order ),
			announce: __( 'Rows sorted.', 'ashlar-blocks' ),
			// The author may be elsewhere by now.
			keepsFocus: true,
		} );
	}

	const item = ( label: string, direction: 1 | -1 ) => (
		<Item
			label={ label }
			info={
				isTied &&
				direction < 0 &&
				__(
					'Merged cells tie rows together. Split them to sort.',
					'ashlar-blocks'
				)
			}
			onChoose={
				! isTied &&
				footStart - bodyStart > 1 &&
				( () =>
					void sort( direction ).catch( ( error ) =>
						showError(
							sprintf(
								/* translators: %s: the reason. */
								__(
									'The rows were not sorted. %s',
									'ashlar-blocks'
								),
								messageOf( error )
							)
						)
					) )
			}
		/>
	);

	return (
		<>
			{ item( __( 'Sort ascending', 'ashlar-blocks' ), 1 ) }
			{ item( __( 'Sort descending', 'ashlar-blocks' ), -1 ) }
		</>
	);
}
