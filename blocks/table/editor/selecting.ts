import { speak } from '@wordpress/a11y';
import { __, sprintf } from '@wordpress/i18n';
import type { Axis } from '../grid/lines';
import type { Area } from '../grid/shape';
import type { Caret } from './focus-field';
import { areaOf, type Selection } from './use-selection';
import type { TableEditor } from './use-table-editor';

/**
 * Gives the first row or column of an area, and the first after it.
 *
 * @param area The area.
 * @param axis Which of the two.
 */
export const linesOf = ( area: Area, axis: Axis ): [ number, number ] =>
	axis === 'row' ? [ area.top, area.bottom ] : [ area.left, area.right ];

export function selectAndSay(
	editor: TableEditor,
	next: Selection,
	caret?: Caret
): void {
	const { top, left, bottom, right } = areaOf( editor.shape, next );
	editor.select( next, caret );
	speak(
		sprintf(
			/* translators: 1: first row, 2: last row, 3: first column, 4: last column. */
			__(
				'Selected: rows %1$d to %2$d, columns %3$d to %4$d.',
				'ashlar-blocks'
			),
			top + 1,
			bottom,
			left + 1,
			right
		)
	);
}

/**
 * Gives the selection of the rows or columns that an area has.
 *
 * @param area The area. The caret goes to its first slot.
 * @param axis Which of the two.
 */
export const wholeLines = ( area: Area, axis: Axis ): Selection => {
	const anchor = { row: area.top, column: area.left };
	return {
		anchor,
		end: { ...anchor, [ axis ]: linesOf( area, axis )[ 1 ] - 1 },
		axis,
	};
};
