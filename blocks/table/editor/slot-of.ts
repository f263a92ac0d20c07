import type { Position } from '../grid/shape';

/**
 * The first slot of the cell that an event happened in. The caption and the note have none.
 *
 * @param target The event's target.
 */
export function slotOf( target: EventTarget | null ): Position | undefined {
	// Text can hold elements with the same attribute, so only the outermost table's cells count.
	const slot = asElement( target )
		?.closest( 'tr > [data-slot]:not(table table *)' )
		?.getAttribute( 'data-slot' );
	const [ row, column ] = slot?.split( ',' ).map( Number ) ?? [];
	return row === undefined || column === undefined
		? undefined
		: { row, column };
}

// `instanceof` is of no use here, because the canvas has its own window.
const isElement = ( target: EventTarget ): target is HTMLElement =>
	'closest' in target;

export const asElement = ( target: EventTarget | null ) =>
	target && isElement( target ) ? target : undefined;
