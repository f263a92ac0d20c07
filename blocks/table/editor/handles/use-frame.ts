// Where the handles go, in pixels from the block's own corner.
import { useLayoutEffect, useState } from '@wordpress/element';
import type { RefObject } from 'react';
import type { Area } from '../../grid/shape';

export interface Box {
	top: number;
	left: number;
	bottom: number;
	right: number;
}

export interface Frame {
	/** The element that the table scrolls in. */
	box: HTMLElement;
	/** The part of the rows that is in view. */
	table: Box;
	/** The cell that the handles belong to, as far as it is in view. */
	cell?: Box;
	/** Where the centers of the handles beside the rows go. They stay on the screen. */
	start: number;
	end: number;
	isRtl: boolean;
}

/** Half a handle, and how far outside the table its center is, so that it takes no click from a cell. */
const HALF = 12;
const OUTSIDE = 10;

export const cellIn = ( box: Element, { top, left }: Area ) =>
	box.querySelector< HTMLElement >(
		`:scope > table > * > tr > [data-slot="${ top },${ left }"]`
	);

/**
 * Gives an element's place from the corner of the block that holds a table's box.
 *
 * @param element The element.
 * @param box     The table's box.
 */
export function placeOf( element: Element, box: Element ): Box {
	const block = box.parentElement ?? box;
	const corner = block.getBoundingClientRect();
	const [ x, y ] = [
		corner.left + block.clientLeft,
		corner.top + block.clientTop,
	];
	const { top, left, bottom, right } = element.getBoundingClientRect();
	return {
		top: top - y,
		left: left - x,
		bottom: bottom - y,
		right: right - x,
	};
}

const within = ( a: Box, b: Box ): Box => ( {
	top: Math.max( a.top, b.top ),
	left: Math.max( a.left, b.left ),
	bottom: Math.min( a.bottom, b.bottom ),
	right: Math.min( a.right, b.right ),
} );

function frameOf( box: HTMLElement, area: Area ): Frame | undefined {
	const first = box.querySelector( 'tr' );
	const rows = first?.closest( 'table' );
	// A stacked table has no edges to hold.
	if ( ! first || ! rows || getComputedStyle( rows ).display !== 'table' ) {
		return undefined;
	}
	const table = within( placeOf( box, box ), {
		...placeOf( rows, box ),
		top: placeOf( first, box ).top,
	} );
	const element = cellIn( box, area );
	const cell = element ? within( table, placeOf( element, box ) ) : undefined;
	const isRtl = getComputedStyle( rows ).direction === 'rtl';
	const page = placeOf( box.ownerDocument.documentElement, box );
	const left = Math.max( table.left - OUTSIDE, page.left + HALF );
	const right = Math.min( table.right + OUTSIDE, page.right - HALF );
	return {
		start: isRtl ? right : left,
		end: isRtl ? left : right,
		box,
		table,
		cell:
			cell && cell.top < cell.bottom && cell.left < cell.right
				? cell
				: undefined,
		isRtl,
	};
}

/**
 * Measures a table whenever it has moved.
 *
 * @param boxRef   The table's box.
 * @param area     The cell that the handles belong to.
 * @param widths   The columns' widths.
 * @param isPaused Keeps the last measure.
 */
export function useFrame(
	boxRef: RefObject< HTMLElement >,
	area: Area,
	widths: unknown,
	isPaused: boolean
) {
	const [ frame, setFrame ] = useState< Frame >();
	useLayoutEffect( () => {
		const box = boxRef.current;
		if ( ! box || isPaused ) {
			return;
		}
		const update = () => setFrame( frameOf( box, area ) );
		// It reports at once, too.
		const observer = new ResizeObserver( update );
		for ( const element of [
			box.parentElement,
			box.firstElementChild,
			cellIn( box, area ),
		] ) {
			if ( element ) {
				observer.observe( element );
			}
		}
		box.addEventListener( 'scroll', update );
		return () => {
			observer.disconnect();
			box.removeEventListener( 'scroll', update );
		};
	}, [ boxRef, area, widths, isPaused ] );
	return frame;
}
