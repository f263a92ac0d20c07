import {
	useCallback,
	useLayoutEffect,
	useMemo,
	useRef,
	useState,
} from '@wordpress/element';
import type { RefObject } from 'react';
import {
	areaAt,
	areaBetween,
	selectedArea,
	type Position,
	type Shape,
} from '../grid/shape';

export interface Selection {
	/** The slot that has the caret. */
	anchor: Position;
	/** The other corner of a range. */
	end?: Position;
}

export type Caret = 'start' | 'end';

const clamp = (
	{ row, column }: Position,
	{ width, height }: Shape
): Position => ( {
	row: Math.max( 0, Math.min( row, height - 1 ) ),
	column: Math.max( 0, Math.min( column, width - 1 ) ),
} );

/**
 * The selected cells. They are state of the editor, never attributes, and stay inside the table
 * however undo or another author changes it.
 *
 * @param shape   The table's shape.
 * @param rootRef The block's element.
 */
export function useSelection(
	shape: Shape,
	rootRef: RefObject< HTMLElement >
) {
	const [ wanted, setWanted ] = useState< Selection >( {
		anchor: { row: 0, column: 0 },
	} );
	const caretRef = useRef< Caret >();

	const selection = useMemo( () => {
		const anchor = clamp( wanted.anchor, shape );
		const end = clamp( wanted.end ?? anchor, shape );
		return {
			anchor,
			end,
			/** What selects the same again. */
			wanted: { ...wanted, anchor, end },
			/** The cell that has the caret. */
			active: areaAt( shape, anchor ),
			area: selectedArea( shape, anchor, end ),
			/** The area, grown until it cuts no merged cell. */
			whole: areaBetween( shape, anchor, end ),
			isRange: areaAt( shape, anchor ) !== areaAt( shape, end ),
		};
	}, [ wanted, shape ] );

	// Without `caret` the focus stays where it is.
	const select = useCallback( ( next: Selection, caret?: Caret ) => {
		caretRef.current = caret;
		setWanted( next );
	}, [] );

	const hadFocusRef = useRef( false );
	useLayoutEffect( () => {
		const root = rootRef.current;
		if ( ! root ) {
			return;
		}
		// Undo can take away the cell that had the focus. But renumbering footnotes also renews the
		// rows, while the author is in another block.
		const { activeElement, body } = root.ownerDocument;
		const lostFocus =
			hadFocusRef.current &&
			root.classList.contains( 'is-selected' ) &&
			activeElement === body &&
			root.ownerDocument.hasFocus();
		if ( caretRef.current || lostFocus ) {
			const field = root.querySelector< HTMLElement >(
				'.is-active .rich-text, form input'
			);
			field?.focus();
			if ( field?.isContentEditable ) {
				// By position in the text. Core's helper goes by pixels, and misses in right-to-left text.
				const offset =
					caretRef.current === 'start' ? 0 : field.childNodes.length;
				root.ownerDocument.getSelection()?.collapse( field, offset );
			}
		}
		caretRef.current = undefined;
		hadFocusRef.current = root.contains( root.ownerDocument.activeElement );
	}, [ selection, rootRef ] );

	return { selection, select };
}
