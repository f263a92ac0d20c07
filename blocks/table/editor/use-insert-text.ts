import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { create, insert, toHTMLString } from '@wordpress/rich-text';
import { cellAt } from '../grid/stored';
import type { TableEditor } from './use-table-editor';

/**
 * Gives a function that puts rich text at the caret in the active cell.
 *
 * @param editor The table's editor.
 */
export function useInsertText( editor: TableEditor ) {
	const registry = useRegistry();
	return ( html: string ) => {
		const { active } = editor.selection;
		const { getSelectionStart, getSelectionEnd } =
			registry.select( blockEditorStore );
		const from = getSelectionStart();
		const old = create( {
			html: cellAt( editor.getAttributes().rows, active ).content,
		} );
		const value = insert(
			old,
			create( { html } ),
			from.offset ?? old.text.length,
			getSelectionEnd().offset ?? old.text.length
		);
		const caret = { ...from, offset: value.end };
		editor.type( active, toHTMLString( { value } ) );
		void registry
			.dispatch( blockEditorStore )
			.selectionChange( { start: caret, end: caret } );
	};
}
