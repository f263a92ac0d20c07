export const isRecord = (
	value: unknown
): value is Record< string, unknown > =>
	typeof value === 'object' && value !== null && ! Array.isArray( value );

export const isRichText = ( value: unknown ) =>
	isRecord( value ) && typeof value.toHTMLString === 'function';

function isLike( value: unknown, model: unknown ): boolean {
	if ( model === undefined || model === null ) {
		return value !== undefined;
	}
	if ( typeof model === 'object' ) {
		return Array.isArray( model )
			? Array.isArray( value )
			: isRecord( value );
	}
	return (
		typeof value === typeof model ||
		( typeof model === 'string' && isRichText( value ) )
	);
}

/**
 * Fills in what an item lacks, or has with the wrong type. Properties without a default stay.
 *
 * @param item     The stored item, which can be anything.
 * @param defaults A new item.
 */
export function withDefaults< Item extends object >(
	item: unknown,
	defaults: Item
): Item {
	const kept = Object.entries( isRecord( item ) ? item : {} ).filter(
		( [ key, value ] ) =>
			isLike(
				value,
				Object.hasOwn( defaults, key )
					? Reflect.get( defaults, key )
					: undefined
			)
	);
	return { ...defaults, ...Object.fromEntries( kept ) };
}
