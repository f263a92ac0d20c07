import { isEqual, isPlain, own } from '../../common/attributes/records';
import type { Attributes } from '../types';

const keysOf = ( a: Attributes, b: Attributes ) => [
	...new Set( [ ...Object.keys( a ), ...Object.keys( b ) ] ),
];

/**
 * Drops what equals its default, at any depth. A key that only the defaults have is kept as `undefined`.
 *
 * @param attributes The attributes.
 * @param defaults   Their defaults.
 */
export function compressAttributes(
	attributes: Attributes,
	defaults: Attributes
): Attributes {
	return Object.fromEntries(
		keysOf( attributes, defaults ).flatMap( ( key ) => {
			const [ value, usual ] = [
				own( attributes, key ),
				own( defaults, key ),
			];
			if ( isEqual( value, usual ) ) {
				return [];
			}
			return [
				[
					key,
					isPlain( value ) && isPlain( usual )
						? compressAttributes( value, usual )
						: value,
				],
			];
		} )
	);
}

/**
 * Undoes `compressAttributes`.
 *
 * @param compressed What it gave.
 * @param defaults   The same defaults.
 */
export function decompressAttributes(
	compressed: Attributes,
	defaults: Attributes
): Attributes {
	return Object.fromEntries(
		keysOf( defaults, compressed ).flatMap( ( key ) => {
			const usual = own( defaults, key );
			const value = Object.hasOwn( compressed, key )
				? compressed[ key ]
				: usual;
			if ( value === undefined ) {
				return [];
			}
			return [
				[
					key,
					isPlain( value ) && isPlain( usual )
						? decompressAttributes( value, usual )
						: value,
				],
			];
		} )
	);
}
