import { isRecord, isRichText } from './with-defaults';
import { disarm } from '../text/disarm';

/** An attribute's definition in block.json. */
interface Schema {
	type?: string | string[];
	enum?: unknown[];
	source?: string;
	default?: unknown;
	query?: Schemas;
	items?: Schema;
}
type Schemas = Record< string, Schema | undefined >;

/** A table has thousands of rows, and a keystroke changes one. */
const sound = new WeakSet< object >();

function repairValue( value: unknown, schema: Schema ): unknown {
	const { type, query, items } = schema;
	const isText = type === 'rich-text' || schema.source === 'html';
	if ( Array.isArray( value ) && type === 'array' ) {
		const next = query
			? value.map( ( item ) =>
					repair( isRecord( item ) ? item : {}, query )
				)
			: value.filter(
					( item ) => repairValue( item, items ?? {} ) === item
				);
		return next.length === value.length &&
			next.every( ( item, index ) => item === value[ index ] )
			? value
			: next;
	}
	if (
		typeof value === 'number' &&
		( type === 'string' || isText ) &&
		! schema.enum
	) {
		return String( value );
	}

	if ( isText && ( typeof value === 'string' || isRichText( value ) ) ) {
		const html = String( value );
		const safe = disarm( html );
		return safe === html ? value : safe;
	}

	const fits =
		type === 'object'
			? isRecord( value )
			: typeof type !== 'string' || typeof value === type;
	if (
		fits &&
		( typeof value !== 'number' || Number.isFinite( value ) ) &&
		( ! schema.enum || schema.enum.includes( value ) )
	) {
		return value;
	}
	if ( type === 'array' && query ) {
		return [];
	}
	return schema.default ?? ( schema.source === 'html' ? '' : undefined );
}

/**
 * Gives each attribute that has the wrong type its default, and disarms each text. The parser checks
 * only the top level's types, and `createBlock` nothing at all.
 *
 * @param values  A block's attributes, or an item of a query.
 * @param schemas Their definitions.
 * @return The same object if nothing was wrong.
 */
export function repair< Values extends object >(
	values: Values,
	schemas: Schemas
): Values {
	if ( sound.has( values ) ) {
		return values;
	}
	let result = values;
	for ( const name in schemas ) {
		const value = Reflect.get( values, name );
		const next = repairValue( value, schemas[ name ] ?? {} );
		if ( next !== value ) {
			result = { ...result, [ name ]: next };
		}
	}
	sound.add( result );
	return result;
}
