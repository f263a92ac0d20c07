import { isRecord } from '../attributes/with-defaults';

export const OVERRIDES = 'core/pattern-overrides';

const inside = ( value: unknown, key: string ): unknown =>
	isRecord( value ) ? value[ key ] : undefined;

export const bindingOf = ( attributes: object, name: string ): unknown =>
	inside( inside( inside( attributes, 'metadata' ), 'bindings' ), name );

/**
 * The source of each of a block's bindings, by attribute. `__default` stands for all the others.
 *
 * @param attributes The block's attributes.
 */
export function bindingsOf( attributes: object ): Record< string, unknown > {
	const bindings = inside( inside( attributes, 'metadata' ), 'bindings' );
	return Object.fromEntries(
		Object.entries( isRecord( bindings ) ? bindings : {} )
			.filter( ( [ , binding ] ) => binding !== null )
			.map( ( [ name, binding ] ) => [
				name,
				inside( binding, 'source' ),
			] )
	);
}

/**
 * Whether an attribute is bound to a field, and not to a pattern's overrides or nothing.
 *
 * @param attributes The block's attributes.
 * @param name       The attribute.
 */
export const isField = ( attributes: object, name: string ): boolean =>
	( bindingsOf( attributes )[ name ] ?? OVERRIDES ) !== OVERRIDES;

/**
 * Whether a field gives a block's image by its id alone.
 *
 * @param attributes The block's attributes.
 */
export const isImageById = ( attributes: object ): boolean =>
	isField( attributes, 'imageId' ) && ! isField( attributes, 'imageUrl' );

/**
 * Gives a block's attributes with those overrides that it allows. Mirrors includes/Reader/Tree.php.
 *
 * @param attributes The block's attributes.
 * @param content    The overrides of a synced pattern's use, by the names of its blocks.
 */
export function withOverrides(
	attributes: Record< string, unknown >,
	content: unknown
): Record< string, unknown > {
	const own = inside(
		content,
		String( inside( attributes.metadata, 'name' ) )
	);
	if ( ! isRecord( own ) ) {
		return attributes;
	}
	const sources = bindingsOf( attributes );
	const allowed = Object.entries( own ).filter(
		( [ name ] ) => ( sources[ name ] ?? sources.__default ) === OVERRIDES
	);
	return { ...attributes, ...Object.fromEntries( allowed ) };
}
