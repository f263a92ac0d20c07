// The list on the page, which is what the map is drawn from. An Author can have written any of it.
import { element } from '../../../common/page/element';
import { decodePath, startOf, type Kind, type Path } from '../geo/path';
import type { Point } from '../geo/point';
import { part } from '../markup';
import { readPoint } from './options';

/** Fires on the canvas when a visitor has hidden or shown entries. */
export const FILTERED = 'ashlar-map-filtered';

/** More would hold the page up. An import gives 40,000. */
const MAX_LETTERS = 500_000;

export const itemsOf = ( canvas: HTMLElement ): HTMLElement[] => [
	...( canvas.nextElementSibling?.querySelectorAll< HTMLElement >(
		':scope > li:is([data-lat], [data-path])'
	) ?? [] ),
];

export const isShape = ( item: HTMLElement ) =>
	item.hasAttribute( 'data-path' );

/**
 * Where a place is, or where a shape starts.
 *
 * @param item Its entry.
 */
export const pointOf = ( item: HTMLElement ): Point =>
	isShape( item )
		? startOf( item.dataset.path ?? '' )
		: readPoint( Number( item.dataset.lat ), Number( item.dataset.lng ) );

/** Gives a function that reads a map's shapes, until they have had all the room that there is. */
export function shapeReader() {
	let room = MAX_LETTERS;
	return ( item: HTMLElement ): { kind: Kind; path: Path } => {
		const text = item.dataset.path ?? '';
		room -= text.length;
		return {
			kind: item.dataset.kind === 'area' ? 'area' : 'route',
			path: room < 0 ? [] : decodePath( text ),
		};
	};
}

export const linkOf = ( item: HTMLElement ) => item.querySelector( 'a' );

export const badgeOf = ( item: HTMLElement ) =>
	item.querySelector( `:scope > .${ part( 'badge' ) }` );

/**
 * A copy of a node, without the ids that would then be there twice.
 *
 * @param node The node.
 */
export function copyOf( node: Node ): HTMLElement {
	const copy = element( 'div', {}, node.cloneNode( true ) );
	copy.querySelectorAll( '[id]' ).forEach( ( one ) =>
		one.removeAttribute( 'id' )
	);
	return copy;
}

/**
 * An entry's name, on one line.
 *
 * @param item The entry.
 */
export function titleOf( item: HTMLElement ): string {
	const copy = copyOf( linkOf( item ) ?? item );
	copy.querySelectorAll( 'br' ).forEach( ( br ) => br.replaceWith( ' ' ) );
	return copy.textContent;
}
