import { useResizeObserver } from '@wordpress/compose';
import { useMemo, useState } from '@wordpress/element';
import type { Attributes } from '../attributes';
import { clamp, MAX_ZOOM, tidy, type View } from '../geo/point';
import { fitView, isInView } from '../geo/view';
import { hasBoundPlace } from './bound-place';
import { geometryOf } from './pins';

// As block.json has it for a new block. Mirrors blocks/map/server/MapBlock.php.
const hasNoView = ( attributes: Attributes ) =>
	attributes.lat === 20 &&
	attributes.lng === 0 &&
	attributes.zoom === 2 &&
	! hasBoundPlace( attributes );

/**
 * The view that the map shows. That is the one that visitors get, except during a peek: while the
 * author looks at a search result, or works on a map that would otherwise fit itself anew at each click.
 *
 * @param attributes The block's attributes.
 * @param isSelected Whether the block is selected. A peek ends with that.
 */
export function useView( attributes: Attributes, isSelected: boolean ) {
	const { lat, lng, zoom, markers, shapes, height } = attributes;
	const [ width, setWidth ] = useState( 600 );
	const sizeRef = useResizeObserver( ( [ entry ] ) =>
		setWidth( entry?.contentRect.width ?? 0 )
	);
	const isFitted = attributes.fitMarkers || hasNoView( attributes );

	const { own, outside } = useMemo( () => {
		const spans = [ ...shapes, ...markers ].map(
			( entry ) => geometryOf( entry ).span
		);
		const points = spans.flat().slice( 0, 20_000 );
		if ( isFitted && points.length ) {
			return { own: fitView( points, width, height ), outside: 0 };
		}
		const set = {
			...tidy( { lat, lng } ),
			zoom: clamp( zoom, 0, MAX_ZOOM ),
		};
		const shows = isInView( set, { width, height } );
		return {
			own: set,
			outside: spans.filter( ( span ) => ! span.some( shows ) ).length,
		};
	}, [ lat, lng, zoom, isFitted, markers, shapes, width, height ] );

	// It also ends when the view is set, or that is undone.
	const setting = [ lat, lng, zoom, isFitted, isSelected ].join();
	const [ held, setHeld ] = useState< { view: View; setting: string } >();
	if ( held && held.setting !== setting ) {
		setHeld( undefined );
	}

	return {
		view: held?.view ?? own,
		/** What visitors get. */
		own,
		isFitted,
		/** How many entries that leaves out. */
		outside,
		sizeRef,
		/** @param view What to show for now, or nothing to go back. */
		peek: ( view?: View ) => setHeld( view && { view, setting } ),
	};
}
