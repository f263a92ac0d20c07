// Moving pins, in the editor.
import type { Pixel } from '../geo/fan';
import { tidy, type Point } from '../geo/point';
import type { Drawn, PinButtons } from './pin-buttons';
import type { Surface } from './types';

/** The pixels that a pointer may slip in a click. */
export const SLIP = 4;

/** How far each arrow key moves a pin. */
const NUDGES: Record< string, Pixel > = {
	ArrowLeft: { x: -8, y: 0 },
	ArrowRight: { x: 8, y: 0 },
	ArrowUp: { x: 0, y: -8 },
	ArrowDown: { x: 0, y: 8 },
};

/**
 * Lets pins be dragged, and moved with the arrow keys.
 *
 * @param surface The map.
 * @param buttons Its pins.
 * @param onDrag  Hears where one has been put.
 */
export function letPinsMove(
	surface: Surface,
	buttons: PinButtons,
	onDrag: ( index: number, point: Point ) => void
) {
	const movable = ( { target }: Event ) => {
		const drawn = buttons.of( target );
		return drawn?.pin && ! drawn.pin.isFixed ? drawn : undefined;
	};
	function move( { spot, offset }: Drawn, by: Pixel ) {
		const { x, y } = surface.toPixel( spot );
		onDrag(
			spot.first,
			tidy(
				surface.toPoint( {
					x: x + by.x + ( offset?.x ?? 0 ),
					y: y + by.y + ( offset?.y ?? 0 ),
				} )
			)
		);
	}

	surface.pane.addEventListener( 'keydown', ( event ) => {
		const [ drawn, nudge ] = [ movable( event ), NUDGES[ event.key ] ];
		if ( drawn && nudge ) {
			event.preventDefault();
			event.stopPropagation();
			move( drawn, nudge );
		}
	} );

	surface.pane.addEventListener( 'pointerdown', ( start ) => {
		const drawn = movable( start );
		if ( ! drawn || start.button ) {
			return;
		}
		const { button } = drawn;
		const { transform } = button.style;
		const since = ( { clientX, clientY }: PointerEvent ) => ( {
			x: clientX - start.clientX,
			y: clientY - start.clientY,
		} );
		button.setPointerCapture( start.pointerId );
		button.onpointermove = ( event ) => {
			const { x, y } = since( event );
			button.style.transform = `${ transform } translate(${ x }px,${ y }px)`;
		};
		button.onpointerup = button.onpointercancel = ( event ) => {
			const by = since( event );
			button.onpointermove =
				button.onpointerup =
				button.onpointercancel =
					null;
			button.style.transform = transform;
			if (
				event.type === 'pointerup' &&
				Math.hypot( by.x, by.y ) > SLIP
			) {
				move( drawn, by );
			}
		};
	} );
}
