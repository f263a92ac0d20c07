import { times } from '../grid/grid';
import { perColumn } from '../grid/stored';
import type { TableEditor } from './use-table-editor';

/**
 * Changes the selected columns in an attribute that has a word for each column.
 *
 * @param editor The table's editor.
 * @param words  The attribute.
 * @param word   Their new word.
 */
export function withSelected(
	editor: TableEditor,
	words: string[] | undefined,
	word: string
): string[] | undefined {
	const { left, right } = editor.selection.area;
	return perColumn(
		times( editor.shape.width, ( column ) =>
			left <= column && column < right ? word : words?.[ column ]
		)
	);
}
