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
	contains,
	selectedArea,
	type Area,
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
	/** Selects the whole rows or columns from one corner to the other, and cuts through merged cells. */
	axis?: Axis;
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

export function areaOf(
	shape: Shape,
	{ anchor, end = anchor, axis }: Selection
): Area {
	if ( ! axis ) {
		return selectedArea( shape, anchor, end );
	}
	const from = Math.min( anchor[ axis ], end[ axis ] );
	const to = Math.max( anchor[ axis ], end[ axis ] ) + 1;
	return axis === 'row'
		? { top: from, bottom: to, left: 0, right: shape.width }
		: { top: 0, bottom: shape.height, left: from, right: to };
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
		const { axis } = wanted;
		const active = areaAt( shape, anchor );
		const area = areaOf( shape, { anchor, end, axis } );
		return {
			anchor,
			end,
			/** What selects the same again. */
			wanted: { ...wanted, anchor, end },
			/** The cell that has the caret. */
			active,
			area,
			axis,
			/** The area, grown until it cuts no merged cell. */
			whole: areaBetween(
				shape,
				{ row: area.top, column: area.left },
				{ row: area.bottom - 1, column: area.right - 1 }
			),
			isRange: ! contains( active, area ),
		};
	}, [ wanted, shape ] );

	// Without `caret` the focus stays where it is.
	const select = useCallback( ( next: Selection, caret?: Caret ) => {
		caretRef.current = caret;
		setWanted( next );
	}, [] );

	// A field whose text an operation has changed takes the focus for a moment, before the caret is placed.
	const followFocus = useCallback( ( anchor: Position ) => {
		if ( ! caretRef.current ) {
			setWanted( { anchor } );
		}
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

	return { selection, select, followFocus };
}
