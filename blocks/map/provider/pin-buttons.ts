import { element } from '../../../common/page/element';
import type { Pixel } from '../geo/fan';
import { part } from '../markup';
import type { Pin, Spot, Surface } from './types';

/** A spot that is on the map. */
export interface Drawn {
	button: HTMLElement;
	spot: Spot;
	/** Not for a cluster. */
	pin?: Pin;
	/** How far it stands from its point. */
	offset?: Pixel;
}

function dress( { button, offset }: Drawn, title: string, badge: Node ) {
	button.title = button.ariaLabel = title;
	button.replaceChildren( badge );
	// The pins nearer to the point lie over the lines of those further out.
	button.style.setProperty(
		'--_ashlar-depth',
		offset ? String( -Math.round( Math.hypot( offset.x, offset.y ) ) ) : ''
	);
	if ( offset ) {
		// A line leads back to the point.
		const leg = element( 'span', { class: 'ashlar-map-leg' } );
		leg.style.width = `${ Math.hypot( offset.x, offset.y ) }px`;
		leg.style.rotate = `${ Math.atan2( -offset.y, -offset.x ) }rad`;
		button.prepend( leg );
	}
}

/** How long a button outlasts its focus, in milliseconds. */
const LINGER = 500;

// Orca does not name a button that takes the place of the focused one at once. It takes them for the same.
function retire( button: HTMLElement ) {
	if ( button !== button.ownerDocument.activeElement ) {
		button.remove();
		return;
	}
	button.className = '';
	button.tabIndex = -1;
	button.style.cssText = 'position:absolute;opacity:0;pointer-events:none';
	button.replaceChildren();
	window.setTimeout( () => button.remove(), LINGER );
}

/**
 * Keeps a button on the map for each spot, in the order of the list. They are plain elements in one
 * layer: a provider's own markers cost a layer each, and thousands of those slow the whole page.
 *
 * @param pane         Where they go.
 * @param clusterLabel A cluster's name, with `%s` for its count.
 */
export function pinButtons( pane: HTMLElement, clusterLabel: string ) {
	/** By the index of the spot's first pin. */
	let drawn = new Map< number, Drawn >();
	const byButton = new WeakMap< Element, number >();

	function update( spot: Spot, pin?: Pin, offset?: Pixel ): Drawn {
		const last = drawn.get( spot.first );
		// A button that has changed its meaning is a new one, so that a screen reader names it.
		const kept = last?.spot.count === spot.count ? last : undefined;
		const button =
			kept?.button ??
			element( 'button', {
				type: 'button',
				class: pin ? 'ashlar-map-pin' : 'ashlar-map-cluster',
			} );
		const next = { button, spot, pin, offset };
		byButton.set( button, spot.first );
		if (
			pin &&
			( pin !== kept?.pin ||
				offset?.x !== kept.offset?.x ||
				offset?.y !== kept.offset?.y )
		) {
			dress( next, pin.title(), pin.badge() );
		} else if ( ! kept ) {
			const count = String( spot.count );
			dress(
				next,
				clusterLabel.replace( '%s', count ),
				element( 'span', { class: part( 'badge' ) }, count )
			);
		}
		return next;
	}

	return {
		get: ( index: number ) => drawn.get( index ),

		/** @param target What an event came from. */
		of( target: EventTarget | null ) {
			const button =
				target instanceof Element && target.closest( 'button' );
			return button
				? drawn.get( byButton.get( button ) ?? NaN )
				: undefined;
		},

		/** @param wanted The spots, in order, each with its pin and offset. */
		show( wanted: Parameters< typeof update >[] ) {
			const focused = byButton.get(
				pane.ownerDocument.activeElement ?? pane
			);
			const next = new Map(
				wanted.map( ( one ) => [ one[ 0 ].first, update( ...one ) ] )
			);
			for ( const [ index, { button } ] of drawn ) {
				if ( next.get( index )?.button !== button ) {
					byButton.delete( button );
					retire( button );
				}
			}
			let following = pane.firstElementChild;
			for ( const { button } of next.values() ) {
				while ( following && ! byButton.has( following ) ) {
					following = following.nextElementSibling;
				}
				if ( button === following ) {
					following = button.nextElementSibling;
				} else {
					pane.insertBefore( button, following );
				}
			}
			drawn = next;
			return focused;
		},

		/**
		 * @param index A pin that is drawn by itself.
		 * @param pin   The same with another name or look.
		 */
		redress( index: number, pin: Pin ) {
			const last = drawn.get( index );
			if ( last?.pin ) {
				drawn.set( index, update( last.spot, pin, last.offset ) );
			}
		},

		/** @param toPixel Gives a point's place in the pane. */
		place( toPixel: Surface[ 'toPixel' ] ) {
			for ( const { button, spot, offset } of drawn.values() ) {
				const { x, y } = toPixel( spot );
				button.style.transform = `translate(${ Math.round( x + ( offset?.x ?? 0 ) ) }px,${ Math.round( y + ( offset?.y ?? 0 ) ) }px)`;
			}
		},
	};
}

export type PinButtons = ReturnType< typeof pinButtons >;
