import { replaceRange } from '../content/edit';
import { useCellText } from './use-cell-text';
import type { TableEditor } from './use-table-editor';

/**
 * Gives a function that puts rich text at the caret in the active cell.
 *
 * @param editor The table's editor.
 */
export function useInsertText( editor: TableEditor ) {
	const { edit } = useCellText( editor );
	return ( html: string ) =>
		void edit( ( content, range ) => replaceRange( content, range, html ) );
}
