import { isPlain, setIn, splitPath } from '../../common/attributes/records';
import type { Attributes } from '../types';

/**
 * Turns nested objects into dotted keys. Arrays and empty objects are values.
 *
 * @param attributes The attributes.
 */
export function flattenAttributes( attributes: Attributes ): Attributes {
	const entries = (
		object: Attributes,
		prefix: string
	): [ string, unknown ][] =>
		Object.entries( object ).flatMap( ( [ name, value ] ) => {
			const key = prefix + name.replace( /[.\\]/g, '\\$&' );
			return isPlain( value ) && Object.keys( value ).length
				? entries( value, `${ key }.` )
				: [ [ key, value ] ];
		} );
	return Object.fromEntries( entries( attributes, '' ) );
}

/**
 * Undoes `flattenAttributes`.
 *
 * @param flat Values by dotted key.
 */
export const unflattenAttributes = ( flat: Attributes ): Attributes =>
	Object.entries( flat ).reduce(
		( result, [ key, value ] ) => setIn( result, splitPath( key ), value ),
		{}
	);
