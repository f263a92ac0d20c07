import type { Attributes } from '../../toolkit';

/**
 * Whether a value is a plain object. Arrays, dates and rich text are not, and are never looked into.
 *
 * @param value Any value.
 */
export function isPlain( value: unknown ): value is Attributes {
	if ( typeof value !== 'object' || value === null ) {
		return false;
	}
	// Not by comparing with `Object.prototype`: the canvas has its own.
	const prototype = Object.getPrototypeOf( value );
	return ! prototype || ! Object.getPrototypeOf( prototype );
}

// Reading and writing own properties only keeps `__proto__` and `constructor` ordinary keys.
export const own = ( object: object, key: string ): unknown =>
	Object.hasOwn( object, key ) ? Reflect.get( object, key ) : undefined;

/**
 * Gives a copy with a value at a path.
 *
 * @param object The object, or anything else for a new one.
 * @param path   The keys.
 * @param value  The value.
 */
export function setIn(
	object: unknown,
	path: string[],
	value: unknown
): Attributes {
	const [ key = '', ...rest ] = path;
	const base = isPlain( object ) ? object : {};
	return {
		...base,
		[ key ]: rest.length ? setIn( own( base, key ), rest, value ) : value,
	};
}

export function isEqual( a: unknown, b: unknown ): boolean {
	if (
		( Array.isArray( a ) && Array.isArray( b ) ) ||
		( isPlain( a ) && isPlain( b ) )
	) {
		const keys = Object.keys( a );
		return (
			keys.length === Object.keys( b ).length &&
			keys.every(
				( key ) =>
					Object.hasOwn( b, key ) &&
					isEqual( own( a, key ), own( b, key ) )
			)
		);
	}
	return Object.is( a, b );
}

/**
 * Splits a dotted key, in which `\.` is a dot and `\\` a backslash.
 *
 * @param key The key.
 */
export const splitPath = ( key: string ): string[] =>
	[ ...`${ key }.`.matchAll( /((?:\\[^]|[^\\.])*)\./g ) ].map(
		( [ , part = '' ] ) => part.replace( /\\([^])/g, '$1' )
	);
