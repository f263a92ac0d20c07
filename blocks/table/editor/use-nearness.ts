import { useEvent, useRefEffect } from '@wordpress/compose';

/**
 * Gives a ref that reports when its element comes near the viewport, or leaves it.
 *
 * @param onChange Gets each report, and one at the start.
 * @param version  Starts anew when it changes.
 */
export function useNearness(
	onChange: ( entry: IntersectionObserverEntry ) => void,
	version?: string
) {
	const report = useEvent( onChange );
	return useRefEffect< HTMLElement >(
		( element ) => {
			const observer = new IntersectionObserver(
				( entries ) => entries.slice( -1 ).forEach( report ),
				// The margin counts only if the canvas's own document is the root.
				{ root: element.ownerDocument, rootMargin: '200px 0px' }
			);
			observer.observe( element );
			return () => observer.disconnect();
		},
		[ report, version ]
	);
}
