import { speak } from '@wordpress/a11y';
import { MenuGroup } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { escapeText } from '../../../common/text/rich-text';
import type { Attributes } from '../attributes';
import { changeCells } from '../grid/cells';
import { emptied } from '../grid/grid';
import {
	isMerged,
	kindOf,
	overlaps,
	TOTALS,
	type TotalKind,
} from '../grid/shape';
import { cellAt, sectionsOf } from '../grid/stored';
import { totalNames } from '../messages';
import { addTotals, totalProblems } from '../totals/footer';
import type { Problem } from '../totals/total';
import { Item } from './menu';
import { siteLocale } from './site-locale';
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

const short = ( text = '' ) =>
	text.length > 30 ? `${ text.slice( 0, 30 ) }…` : text;

function explain(
	{ cause, text, other }: Problem,
	row: number,
	column: number
): string {
	switch ( cause ) {
		case 'empty':
			return sprintf(
				/* translators: %d: column number. */
				__(
					'Column %d has no total yet, because it has no numbers.',
					'ashlar-blocks'
				),
				column
			);
		case 'text':
			return sprintf(
				/* translators: 1: column number, 2: a cell's text, 3: row number. */
				__(
					'Column %1$d has no total, because “%2$s” in row %3$d is not a number.',
					'ashlar-blocks'
				),
				column,
				short( text ),
				row
			);
		case 'units':
			return sprintf(
				/* translators: 1: column number, 2: a cell's text, 3: row number, 4: another cell's text. */
				__(
					'Column %1$d has no total, because “%2$s” in row %3$d is not in the unit of “%4$s”.',
					'ashlar-blocks'
				),
				column,
				short( text ),
				row,
				short( other )
			);
		case 'marks':
			return sprintf(
				/* translators: 1: column number, 2: a cell's text, 3: row number, 4: another cell's text. */
				__(
					'Column %1$d has no total, because “%2$s” in row %3$d has another decimal mark than “%4$s”.',
					'ashlar-blocks'
				),
				column,
				short( text ),
				row,
				short( other )
			);
	}
}

function Warning( { text }: { text: string } ) {
	// It changes with each keystroke in the cell at fault.
	const say = useDebounce( speak, 1000 );
	useEffect( () => {
		say( text );
	}, [ say, text ] );
	return <p className="ashlar-warning">{ text }</p>;
}

// Says why a column has no total.
export function TotalProblems( { attributes }: { attributes: Attributes } ) {
	const { bodyStart } = sectionsOf( attributes );
	return [ ...totalProblems( attributes, siteLocale() ) ].map(
		( [ column, problem ] ) => (
			<Warning
				key={ column }
				text={ explain(
					problem,
					bodyStart + problem.index + 1,
					column + 1
				) }
			/>
		)
	);
}
