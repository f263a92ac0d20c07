// Between a pin and its entry in the list.
import { element } from '../../../common/page/element';
import type { LiveMap, Pin } from '../provider/types';
import { badgeOf, copyOf, linkOf } from './entries';

function popupOf( item: HTMLElement ): HTMLElement {
	const badge = badgeOf( item );
	return element(
		'div',
		{
			class: 'ashlar-map-popup',
			dir: window.getComputedStyle( item ).direction,
		},
		...[ ...item.children ].flatMap( ( one ) =>
			one === badge ? [] : [ ...copyOf( one ).childNodes ]
		)
	);
}

/**
 * Has a pin and its entry light up together, and lead to each other.
 *
 * @param canvas             The map's place in the block.
 * @param box                The element that it is drawn in.
 * @param map                The map.
 * @param entries            Each pin, with its item of the list.
 * @param behavior           What differs between maps.
 * @param behavior.hasPopups Whether a pin opens a popup even where its entry is in sight.
 * @param behavior.showWhole Shows all of a route or area.
 */
export function tieList(
	canvas: HTMLElement,
	box: HTMLElement,
	map: LiveMap,
	entries: { item: HTMLElement; pin: Pin }[],
	{
		hasPopups,
		showWhole,
	}: { hasPopups: boolean; showWhole: ( index: number ) => void }
) {
	const list = entries[ 0 ]?.item.parentElement;
	const indexes = new Map< unknown, number >(
		entries.map( ( { item }, index ) => [ item, index ] )
	);
	let chosen: number | undefined;
	let lit: HTMLElement | undefined;

	function highlight( index = chosen ) {
		lit?.classList.remove( 'is-current' );
		lit = entries[ index ?? NaN ]?.item;
		lit?.classList.add( 'is-current' );
		map.highlight( index );
	}

	function open( index: number, onFocusLost: () => void ) {
		const entry = entries[ index ];
		if ( entry ) {
			map.reveal( index );
			map.setPopup( {
				point: entry.pin,
				offset: map.offsetOf( index ),
				name: entry.pin.title(),
				content: popupOf( entry.item ),
				onFocusLost,
			} );
		}
	}

	// Going to an entry far down a long list would take the map off the screen.
	function isInSight( item: HTMLElement ) {
		const bottom = Math.min(
			...[ item, list ?? item ].map(
				( one ) => one.getBoundingClientRect().bottom
			)
		);
		return (
			! document.fullscreenElement &&
			bottom - canvas.getBoundingClientRect().top <= window.innerHeight
		);
	}

	function listen(
		type: 'mouseover' | 'focusin' | 'mouseleave' | 'focusout' | 'click',
		act: ( index: number | undefined, event: Event ) => void
	) {
		list?.addEventListener( type, ( event ) => {
			if (
				canvas.contains( box ) &&
				! canvas.hidden &&
				event.target instanceof Element
			) {
				act( indexes.get( event.target.closest( 'li' ) ), event );
			}
		} );
	}
	listen( 'mouseover', ( index ) => highlight( index ) );
	listen( 'focusin', ( index ) => highlight( index ) );
	listen( 'mouseleave', () => highlight() );
	listen( 'focusout', () => highlight() );
	listen( 'click', ( index = NaN, event ) => {
		const item = entries[ index ]?.item;
		const link = item && linkOf( item );
		// With a key held, it is the link to OpenStreetMap that it is without script.
		const isPlain =
			event instanceof MouseEvent &&
			! (
				event.ctrlKey ||
				event.metaKey ||
				event.shiftKey ||
				event.altKey
			);
		if (
			link &&
			isPlain &&
			event
				.composedPath()
				.some( ( one ) => one === link || one === badgeOf( item ) )
		) {
			event.preventDefault();
			highlight( ( chosen = index ) );
			canvas.scrollIntoView( { block: 'nearest' } );
			showWhole( index );
			open( index, () =>
				link.focus( { preventScroll: !! event.detail } )
			);
		}
	} );

	return {
		highlight,
		/** @param index A pin that a visitor has pressed. */
		choosePin( index: number ) {
			const item = entries[ index ]?.item;
			highlight( ( chosen = index ) );
			if ( item && ! hasPopups && isInSight( item ) ) {
				map.setPopup();
				linkOf( item )?.focus();
			} else {
				open( index, () => map.focus( index ) );
			}
		},
	};
}
