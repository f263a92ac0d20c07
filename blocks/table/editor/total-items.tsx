import { MenuGroup } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { escapeText } from '../../../common/text/rich-text';
import { changeCells } from '../grid/cells';
import { emptied } from '../grid/grid';
import {
	isMerged,
	kindOf,
	overlaps,
	TOTALS,
	type TotalKind,
} from '../grid/shape';
import { cellAt } from '../grid/stored';
import { totalNames } from '../messages';
import { addTotals } from '../totals/add-totals';
import { Item } from './menu';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
}

// What the selected cells of the footer show. Choosing the current total again empties them.
export function TotalItems( { editor }: Props ) {
	const { shape, footStart, selection, run } = editor;
	const { area, active } = selection;
	if ( area.top < footStart ) {
		return null;
	}
	const current = kindOf( cellAt( editor.getAttributes().rows, active ) );
	const hasMerged =
		isMerged( active ) ||
		shape.merged.some( ( cell ) => overlaps( cell, area ) );
	const choose = ( total: TotalKind ) =>
		run( {
			change: ( table ) =>
				changeCells( table, area, ( cell ) =>
					total === current ? emptied( cell ) : { ...cell, total }
				),
			announce: __( 'Totals changed.', 'ashlar-blocks' ),
		} );

	return (
		<MenuGroup label={ __( 'Total of the column', 'ashlar-blocks' ) }>
			{ TOTALS.map( ( kind ) => (
				<Item
					key={ kind }
					isChoice
					label={ totalNames()[ kind ] }
					isChecked={ kind === current }
					onChoose={ ! hasMerged && ( () => choose( kind ) ) }
				/>
			) ) }
		</MenuGroup>
	);
}

export function AddTotalsItem( { editor }: Props ) {
	const { hasFooter, footerType } = editor.getAttributes();
	const hasNote = hasFooter && footerType === 'note';
	const { height, width } = editor.shape;
	return (
		<Item
			label={ __( 'Add a row of totals', 'ashlar-blocks' ) }
			info={
				hasNote && __( 'The footer holds a note.', 'ashlar-blocks' )
			}
			onChoose={
				! hasNote &&
				( () =>
					editor.run( {
						change: ( table ) =>
							addTotals(
								table,
								escapeText( __( 'Total', 'ashlar-blocks' ) )
							),
						announce: __( 'Row inserted.', 'ashlar-blocks' ),
						select: { anchor: { row: height, column: width - 1 } },
					} ) )
			}
		/>
	);
}
