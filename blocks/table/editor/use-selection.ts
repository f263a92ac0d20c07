import {
	useCallback,
	useLayoutEffect,
	useMemo,
	useRef,
	useState,
} from '@wordpress/element';
import type { RefObject } from 'react';
import type { Axis } from '../grid/lines';
import {
	areaAt,
	areaBetween,
	selectedArea,
	type Position,
	type Shape,
	type StoredRow,
} from '../grid/shape';
import { measure } from '../grid/stored';
import { fieldsOf, focusField, type Caret } from './focus-field';

export interface Selection {
	/** The slot that has the caret. */
	anchor: Position;
	/** The other corner of a range. */
	end?: Position;
}

export function shifted(
	selection: Selection,
	axis: Axis,
	distance: number
): Selection {
	const { anchor, end = anchor } = selection;
	const shift = ( slot: Position ) => ( {
		...slot,
		[ axis ]: slot[ axis ] + distance,
	} );
	return { ...selection, anchor: shift( anchor ), end: shift( end ) };
}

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
 * @param rows    The attribute `rows`.
 * @param rootRef The block's element.
 */
export function useSelection(
	rows: StoredRow[],
	rootRef: RefObject< HTMLElement >
) {
	const { shape } = measure( rows );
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
		// Undo can take away the field that had the focus. But renumbering footnotes also renews the
		// rows, while the author is in another block.
		const { activeElement, body } = root.ownerDocument;
		const lostFocus =
			hadFocusRef.current &&
			root.classList.contains( 'is-selected' ) &&
			activeElement === body &&
			root.ownerDocument.hasFocus();
		if ( caretRef.current || lostFocus ) {
			const caret = caretRef.current ?? 'end';
			focusField(
				fieldsOf( root.querySelector( '.is-active' ) ).at(
					caret === 'end' ? -1 : 0
				) ?? root.querySelector< HTMLElement >( 'form input' ),
				caret
			);
		}
		caretRef.current = undefined;
		hadFocusRef.current = root.contains( root.ownerDocument.activeElement );
	}, [ rows, selection, rootRef ] );

	return { selection, select };
}
