import { getScrollContainer } from '@wordpress/dom';
import type { PointerEvent as ReactPointerEvent } from 'react';

export interface Point {
	x: number;
	y: number;
}

interface Drag {
	/** Called on each frame, once the pointer has left where it was pressed. */
	onMove: ( at: Point ) => void;
	/** Called in any case. Escape ends a drag without a drop. */
	onEnd: ( isDropped: boolean ) => void;
	/** Elements that scroll while the pointer is at their edge. */
	scrolls?: Element[];
}

const EDGE = 40;

function scrollNear( element: Element, { x, y }: Point ) {
	const { documentElement: page } = element.ownerDocument;
	const box =
		element === page
			? new DOMRect( 0, 0, page.clientWidth, page.clientHeight )
			: element.getBoundingClientRect();
	const push = ( at: number, from: number, to: number ) =>
		( Math.max( 0, at - to + EDGE ) - Math.max( 0, from + EDGE - at ) ) / 2;
	element.scrollBy( {
		left: push( x, box.left, box.right ),
		top: push( y, box.top, box.bottom ),
		behavior: 'instant',
	} );
}

/**
 * What scrolls around a table: its own box, and the canvas.
 *
 * @param box The table's box.
 */
export const scrollsAround = ( box: Element ): Element[] => [
	box,
	getScrollContainer( box.parentElement, 'vertical' ) ??
		box.ownerDocument.documentElement,
];

/**
 * Follows the pointer from a press to its release.
 *
 * @param press The press.
 * @param drag  What to do meanwhile.
 */
export function startDrag(
	press: ReactPointerEvent< HTMLElement >,
	drag: Drag
): void {
	const { currentTarget: handle, clientX, clientY } = press;
	const listening = new AbortController();
	const options = { signal: listening.signal, capture: true };
	let at: Point | undefined;
	let frame = 0;

	function follow() {
		frame = requestAnimationFrame( follow );
		if ( at ) {
			for ( const element of drag.scrolls ?? [] ) {
				scrollNear( element, at );
			}
			drag.onMove( at );
		}
	}
	function end( isDropped: boolean ) {
		listening.abort();
		cancelAnimationFrame( frame );
		if ( at && isDropped ) {
			drag.onMove( at );
		}
		drag.onEnd( !! at && isDropped );
	}

	handle.setPointerCapture( press.pointerId );
	const page = handle.ownerDocument;
	page.addEventListener(
		'pointermove',
		( { clientX: x, clientY: y } ) => {
			if ( at || Math.hypot( x - clientX, y - clientY ) > 3 ) {
				at = { x, y };
			}
		},
		options
	);
	page.addEventListener( 'pointerup', () => end( true ), options );
	page.addEventListener( 'lostpointercapture', () => end( false ), options );
	page.addEventListener(
		'keydown',
		( event ) => {
			if ( event.key === 'Escape' ) {
				event.preventDefault();
				end( false );
			}
		},
		options
	);
	follow();
}
