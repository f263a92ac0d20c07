import { areaAt, type Position, type Shape } from './shape';

export type Direction = 'up' | 'down' | 'back' | 'forward';

/**
 * The slot just outside a slot's cell. It keeps the row or column that it came by, so that passing
 * through a merged cell does not change lanes.
 *
 * @param shape     The table's shape.
 * @param from      The slot.
 * @param direction Which way.
 * @return Nothing at the table's edge.
 */
export function neighbor(
	shape: Shape,
	from: Position,
	direction: Direction
): Position | undefined {
	const { top, left, bottom, right } = areaAt( shape, from );
	const next = {
		...from,
		...{
			up: { row: top - 1 },
			down: { row: bottom },
			back: { column: left - 1 },
			forward: { column: right },
		}[ direction ],
	};
	return shape.slots[ next.row ]?.[ next.column ] && next;
}

/**
 * The cell before or after a slot's cell in reading order.
 *
 * @param shape The table's shape.
 * @param from  The slot.
 * @param step  -1 for before, 1 for after.
 * @return Its first slot, or nothing at either end of the table.
 */
export function inReadingOrder(
	shape: Shape,
	from: Position,
	step: -1 | 1
): Position | undefined {
	const cells = shape.areas.flat();
	const next = cells[ cells.indexOf( areaAt( shape, from ) ) + step ];
	return next && { row: next.top, column: next.left };
}
