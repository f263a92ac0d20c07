import { useState } from '@wordpress/element';

/**
 * Gives each item a key that follows it when it moves or is edited, so that its fields keep their
 * focus and state. Items store no ids: an item that was there before keeps its key, and a new one
 * takes over the key of the one that it replaced.
 *
 * @param items The items.
 */
export function useKeys( items: readonly unknown[] ): number[] {
	const [ last, setLast ] = useState( () => ( {
		items,
		keys: items.map( ( _, index ) => index ),
		next: items.length,
	} ) );
	if (
		last.items.length === items.length &&
		last.items.every( ( item, index ) => Object.is( item, items[ index ] ) )
	) {
		return last.keys;
	}

	const known = new Map(
		last.items.map( ( item, index ) => [ item, last.keys[ index ] ] )
	);
	const free = new Set( last.keys );
	const take = ( key: number | undefined ) =>
		key !== undefined && free.delete( key ) ? key : undefined;
	let { next } = last;
	const keys = items
		.map( ( item ) => take( known.get( item ) ) )
		.map( ( key, index ) => key ?? take( last.keys[ index ] ) ?? next++ );

	setLast( { items, keys, next } );
	return keys;
}
