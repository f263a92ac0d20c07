import { flushSync, useRef, useState } from '@wordpress/element';
import { useListeners } from './use-listeners';
import { areaAt, type Position } from '../grid/shape';
import { asElement, slotOf } from './slot-of';
import type { TableEditor } from './use-table-editor';

/**
 * Selects cells by click, Shift+click and drag.
 *
 * The cell under the pointer is made live before it is pressed, so that the browser itself places
 * the caret and selects words.
 *
 * @param editor The table's editor.
 */
export function usePointer( editor: TableEditor ) {
	const { shape, selection, select } = editor;
	const [ hovered, setHovered ] = useState< Position >();
	const dragStartRef = useRef< Position >();

	const pointerRef = useListeners( {
		mouseover( event ) {
			const slot = slotOf( event.target );
			if ( event.buttons !== 1 ) {
				dragStartRef.current = undefined;
			}
			if ( slot && dragStartRef.current ) {
				select( { anchor: dragStartRef.current, end: slot } );
			} else if (
				slot &&
				( slot.row !== hovered?.row || slot.column !== hovered.column )
			) {
				flushSync( () => setHovered( slot ) );
			}
		},

		// The editor would take a drag that leaves a text for a selection of blocks.
		mouseout( event ) {
			if ( dragStartRef.current ) {
				event.stopPropagation();
			}
		},

		// Rich text stops being editable during a press on what is around it, and could not take the caret.
		pointerdown( event ) {
			const isOnText = asElement( event.target )?.closest( '.rich-text' );
			if ( slotOf( event.target ) && ! isOnText ) {
				event.stopPropagation();
			}
		},

		mousedown( event ) {
			const slot = slotOf( event.target );
			dragStartRef.current = undefined;
			if ( ! slot || event.button !== 0 ) {
				return;
			}
			const table = asElement( event.currentTarget );
			const isElsewhere = areaAt( shape, slot ) !== selection.active;
			if (
				event.shiftKey &&
				isElsewhere &&
				table?.contains( table.ownerDocument.activeElement )
			) {
				event.preventDefault();
				event.stopPropagation();
				dragStartRef.current = selection.anchor;
				select( { anchor: selection.anchor, end: slot } );
				return;
			}

			// Beside the text, or in a cell that is not live yet, the browser has nowhere to put a caret.
			const isOnText = asElement( event.target )?.closest( '.rich-text' );
			if ( ! isOnText ) {
				event.preventDefault();
			}
			dragStartRef.current = slot;
			select( { anchor: slot }, isOnText ? undefined : 'end' );
		},

		click( event ) {
			if ( asElement( event.target )?.closest( 'a' ) ) {
				event.preventDefault();
			}
			// A screen reader clicks without pressing.
			const slot = slotOf( event.target );
			if ( slot && event.detail === 0 ) {
				select( { anchor: slot }, 'end' );
			}
		},

		focusin( event ) {
			const slot = slotOf( event.target );
			if ( slot && areaAt( shape, slot ) !== selection.active ) {
				editor.followFocus( slot );
			}
		},

		input() {
			if ( selection.isRange ) {
				select( { anchor: selection.anchor } );
			}
		},
	} );

	return { hovered: hovered && areaAt( shape, hovered ), pointerRef };
}
