import { element } from '../../../common/page/element';
import { localeOf } from '../../../common/text/locale';
import { distance, MILE } from '../geo/distance';
import type { Point } from '../geo/point';
import { part } from '../markup';
import { linkOf, pointOf } from './entries';

const DISTANCE = part( 'distance' );

/**
 * Has a button sort the list by distance from the visitor, and put it back. The position stays in this
 * function. Even the map does not move to it, since the tiles that it asked for would tell.
 *
 * @param button  The button.
 * @param items   The entries, in the author's order.
 * @param isMiles Whether distances are in miles.
 * @param say     Shows and announces a message, given its name.
 */
export function nearMe(
	button: HTMLElement,
	items: HTMLElement[],
	isMiles: boolean,
	say: ( name: string ) => void
): void {
	const list = items[ 0 ]?.parentElement;

	function arrange( order: HTMLElement[], isSorted: boolean ) {
		button.ariaPressed = String( isSorted );
		list?.prepend( ...order );
		list?.scrollTo( 0, 0 );
		say( isSorted ? 'sorted' : 'unsorted' );
	}

	function sortFrom( here: Point ) {
		const format = ( digits: number ) =>
			new Intl.NumberFormat( localeOf( button ), {
				style: 'unit',
				unit: isMiles ? 'mile' : 'kilometer',
				maximumFractionDigits: digits,
			} );
		const [ near, far ] = [ format( 1 ), format( 0 ) ];
		const measured = items.map( ( item ) => ( {
			item,
			length:
				distance( here, pointOf( item ) ) / ( isMiles ? MILE : 1000 ),
		} ) );
		for ( const { item, length } of measured ) {
			linkOf( item )?.after(
				element(
					'p',
					{ class: DISTANCE },
					( length < 100 ? near : far ).format( length )
				)
			);
		}
		arrange(
			measured
				.sort( ( a, b ) => a.length - b.length )
				.map( ( { item } ) => item ),
			true
		);
	}

	const clear = () =>
		list
			?.querySelectorAll( `.${ DISTANCE }` )
			.forEach( ( one ) => one.remove() );

	button.onclick = () => {
		if ( button.ariaPressed === 'true' ) {
			clear();
			arrange( items, false );
			return;
		}
		// Browsers give no position to a page that is not on https.
		if ( ! window.isSecureContext || ! navigator.geolocation ) {
			say( 'unknown' );
			return;
		}
		say( 'asking' );
		navigator.geolocation.getCurrentPosition(
			( { coords } ) => {
				clear();
				sortFrom( { lat: coords.latitude, lng: coords.longitude } );
			},
			( error ) =>
				say(
					error.code === error.PERMISSION_DENIED
						? 'denied'
						: 'unknown'
				),
			{ timeout: 20_000, maximumAge: 60_000 }
		);
	};
}
