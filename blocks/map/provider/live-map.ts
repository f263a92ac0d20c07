import { fanOut, type Pixel } from '../geo/fan';
import { MAX_ZOOM, type View } from '../geo/point';
import { isInView, type Size } from '../geo/view';
import { pinButtons } from './pin-buttons';
import { letPinsMove, SLIP } from './pin-moves';
import type { Cluster, CreateMap, CreateSurface, Pin, Spot } from './types';

/** A pin's height. */
const PIN = 38;

const isSamePlace = ( a?: Pin, b?: Pin ) =>
	a?.lat === b?.lat && a?.lng === b?.lng && a?.isAlone === b?.isAlone;

/**
 * Puts pins and clusters on a provider's maps.
 *
 * @param createSurface Makes those.
 */
export const withPins =
	( createSurface: CreateSurface ): CreateMap =>
	async ( box, service, firstView, listeners ) => {
		const { editing } = listeners;
		const surface = await createSurface(
			box,
			service,
			firstView,
			listeners
		);
		const { pane } = surface;
		const buttons = pinButtons( pane, service.labels.cluster );
		const size = (): Size => ( {
			width: box.clientWidth,
			height: box.clientHeight,
		} );

		let pins: ( Pin | undefined )[] = [];
		let cluster: Cluster | undefined;
		let spotsIn: ReturnType< Cluster > = () => [];
		let current: number | undefined;

		const mark = ( isCurrent: boolean ) =>
			buttons
				.get( current ?? NaN )
				?.button.classList.toggle( 'is-current', isCurrent );
		const focus = ( index: number ) =>
			buttons.get( index )?.button.focus( { preventScroll: true } );

		function draw() {
			const spots = spotsIn( surface.getView(), size() );
			const offsets = fanOut( spots );
			const focused = buttons.show(
				spots.map( ( spot, at ) => [
					spot,
					spot.count > 1 ? undefined : pins[ spot.first ],
					offsets[ at ],
				] )
			);
			buttons.place( surface.toPixel );
			mark( true );
			if ( focused !== undefined ) {
				focus( focused );
			}
		}
		surface.watch( buttons.place, draw );

		function show( view: View ) {
			surface.setView( view );
			editing?.onPeek( view );
		}

		function bringIntoView( spot: Spot, offset?: Pixel ) {
			const { x, y } = surface.toPixel( spot );
			const middle = surface.toPoint( {
				x: x + ( offset?.x ?? 0 ),
				y: y + ( offset?.y ?? 0 ) - PIN / 2,
			} );
			const view = surface.getView();
			if ( ! isInView( view, size(), -PIN / 2 )( middle ) ) {
				show( { ...middle, zoom: view.zoom } );
			}
		}

		let pressed = { x: 0, y: 0 };
		pane.addEventListener(
			'pointerdown',
			( { x, y } ) => ( pressed = { x, y } )
		);
		pane.addEventListener( 'click', ( event ) => {
			const { spot } = buttons.of( event.target ) ?? {};
			event.stopPropagation();
			// A drag that starts on a pin ends on it, and so in a click.
			if (
				! spot ||
				( event.detail &&
					Math.hypot( event.x - pressed.x, event.y - pressed.y ) >
						SLIP )
			) {
				return;
			}
			if ( spot.opensAt ) {
				show( { lat: spot.lat, lng: spot.lng, zoom: spot.opensAt() } );
			} else {
				listeners.onSelect( spot.first );
			}
		} );
		pane.addEventListener( 'keyup', ( { key, target } ) => {
			const drawn = buttons.of( target );
			if ( drawn && key === 'Tab' ) {
				bringIntoView( drawn.spot, drawn.offset );
			}
		} );
		pane.addEventListener( 'mouseover', ( { target } ) => {
			const drawn = buttons.of( target );
			listeners.onHover?.( drawn?.pin && drawn.spot.first );
		} );
		pane.addEventListener( 'mouseleave', () => listeners.onHover?.() );
		if ( editing ) {
			letPinsMove( surface, buttons, editing.onDrag );
		}

		return {
			...surface,
			focus,

			setPins( next, nextCluster ) {
				const last = pins;
				pins = next;
				// As at each keystroke in a name.
				if (
					nextCluster === cluster &&
					next.length === last.length &&
					next.every( ( pin, at ) => isSamePlace( pin, last[ at ] ) )
				) {
					next.forEach(
						( pin, at ) =>
							pin &&
							pin !== last[ at ] &&
							buttons.redress( at, pin )
					);
					return;
				}
				cluster = nextCluster;
				const spots = next.flatMap( ( pin, first ) =>
					pin ? { lat: pin.lat, lng: pin.lng, first, count: 1 } : []
				);
				const isAlone = ( { first }: Spot ) =>
					! nextCluster || next[ first ]?.isAlone;
				const alone = spots.filter( isAlone );
				const clustered = cluster?.(
					spots.filter( ( spot ) => ! isAlone( spot ) )
				);
				spotsIn = ( ...where ) =>
					[ ...alone, ...( clustered?.( ...where ) ?? [] ) ].sort(
						( a, b ) => a.first - b.first
					);
				draw();
			},

			reveal( index ) {
				const pin = pins[ index ];
				if ( pin && ! buttons.get( index )?.pin ) {
					const view = {
						...surface.getView(),
						lat: pin.lat,
						lng: pin.lng,
					};
					const isShown = ( { first, count }: Spot ) =>
						first === index && count === 1;
					while (
						view.zoom < MAX_ZOOM &&
						! spotsIn( view, size() ).some( isShown )
					) {
						view.zoom++;
					}
					show( view );
					draw();
				}
				const drawn = buttons.get( index );
				if ( drawn ) {
					bringIntoView( drawn.spot, drawn.offset );
				}
			},

			highlight( index ) {
				mark( false );
				current = index;
				mark( true );
			},

			offsetOf( index ) {
				const { x = 0, y = 0 } = buttons.get( index )?.offset ?? {};
				return { x, y: y - PIN };
			},
		};
	};
