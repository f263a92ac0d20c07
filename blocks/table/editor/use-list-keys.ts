import { breakItem } from '../content/edit';
import { asElement, slotOf } from './slot-of';
import { useCellText } from './use-cell-text';
import { useListeners } from './use-listeners';
import type { TableEditor } from './use-table-editor';

/**
 * Has Enter continue a list. It hears the key first, since the text would make a line break of it.
 *
 * @param editor The table's editor.
 */
export function useListKeys( editor: TableEditor ) {
	const { edit } = useCellText( editor );
	const isInItem = ( { target }: Event ) =>
		slotOf( target ) &&
		// An open list of suggestions takes Enter for its choice.
		asElement( target )?.matches(
			'li > .rich-text:not([aria-activedescendant])'
		);

	return useListeners(
		{
			keydown( event ) {
				if (
					event.key === 'Enter' &&
					! event.shiftKey &&
					! event.isComposing &&
					isInItem( event ) &&
					edit( breakItem )
				) {
					event.preventDefault();
				}
			},
		},
		true
	);
}
