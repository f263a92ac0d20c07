import {
	store as blockEditorStore,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { flushSync } from '@wordpress/element';
import { endOf, locate, startOf, type Edit, type Range } from '../content/edit';
import type { Area } from '../grid/shape';
import { cellAt } from '../grid/stored';
import type { TableEditor } from './use-table-editor';

/**
 * Names the field of one part of a cell.
 *
 * @param area  The cell's area.
 * @param index The part.
 */
export const fieldId = ( area: Area, index: number ) =>
	`cell-${ area.top }-${ area.left }-${ index }`;

/**
 * Gives a way to edit the active cell's content at the caret.
 *
 * @param editor The table's editor.
 */
export function useCellText( editor: TableEditor ) {
	const registry = useRegistry();
	const { clientId } = useBlockEditContext();
	const { active } = editor.selection;

	function read(): Edit {
		const { content } = cellAt( editor.getAttributes().rows, active );
		const store = registry.select( blockEditorStore );
		const { attributeKey = '', offset } = store.getSelectionStart();
		const index = Number( attributeKey.split( '-' ).at( -1 ) );
		if (
			offset === undefined ||
			attributeKey !== fieldId( active, index )
		) {
			return { content, range: [ endOf( content ), endOf( content ) ] };
		}
		const start = startOf( content, index );
		const end = store.getSelectionEnd().offset ?? offset;
		return { content, range: [ start + offset, start + end ] };
	}

	/**
	 * Makes an edit, as an undo step of its own, and gives the focus to the part that has the caret then.
	 *
	 * @param change Gives the edit, if there is one to make.
	 * @return Whether there was.
	 */
	function edit(
		change: ( content: string, range: Range ) => Edit | undefined
	): boolean {
		const before = read();
		const next = change( before.content, before.range );
		if ( ! next ) {
			return false;
		}
		const [ from, to ] = next.range.map( ( at ) =>
			locate( next.content, at )
		);
		const attributeKey = fieldId( active, to?.index ?? 0 );
		const end = { clientId, attributeKey, offset: to?.offset };
		const start =
			from?.index === to?.index ? { ...end, offset: from?.offset } : end;
		flushSync( () => {
			editor.type( active, next.content, true );
			editor.select( { anchor: editor.selection.anchor } );
			void registry
				.dispatch( blockEditorStore )
				.selectionChange( { start, end } );
		} );
		editor.rootRef.current
			?.querySelector< HTMLElement >(
				`.is-active [data-part="${ to?.index }"]`
			)
			?.focus();
		return true;
	}

	return { read, edit };
}
