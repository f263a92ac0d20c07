// Evaluates a check on attributes. Mirrors includes/Rules/Fields.php; tests/fixtures/rules.json drives both.
import { isPlain, own } from '../attributes/records';
import { isRichText } from '../attributes/with-defaults';
import { bindingsOf, isField } from '../bindings/bindings';
import { itemOf } from '../bindings/items';

/** See includes/Rules/Registry.php. */
export interface Check {
	test:
		| 'required'
		| 'present'
		| 'email'
		| 'url'
		| 'length'
		| 'range'
		| 'one_of'
		| 'children'
		| 'heading';
	severity: 'error' | 'warning';
	message: string;
	field?: string;
	min?: number;
	max?: number;
	choices?: unknown[];
	block?: string | null;
	/** A field that has to have a value. A `*` beyond those of `field` stands for any item. */
	when?: string;
	unless?: [ string, unknown ];
}

const ENTITIES: Record< string, string > = {
	nbsp: ' ',
	lt: '<',
	gt: '>',
	quot: '"',
	'#039': "'",
	amp: '&',
};
const EMAIL = /^[^\s@<>]+@[^\s@<>.]+(\.[^\s@<>.]+)+$/;
const WEB_ADDRESS = /^(https?:\/\/[^\s/?#]\S*|(mailto|tel):\S+|[/#?]\S*)$/i;

const child = ( value: unknown, key: string ) =>
	isPlain( value ) || ( Array.isArray( value ) && key !== 'length' )
		? own( value, key )
		: undefined;

// What each `*` in a path can stand for.
function expand(
	value: unknown,
	[ key, ...rest ]: string[],
	indexes: number[]
): number[][] {
	if ( key !== '*' ) {
		return key === undefined
			? [ indexes ]
			: expand( child( value, key ), rest, indexes );
	}
	return Array.isArray( value )
		? value.flatMap( ( item, index ) =>
				expand( item, rest, [ ...indexes, index ] )
			)
		: [];
}

const fill = ( path: string, [ ...indexes ]: number[] ) =>
	path
		.split( '.' )
		.map( ( key ) =>
			key === '*' ? String( indexes.shift() ?? key ) : key
		);

// Past the last `>` there is no tag, and looking for one from each `<` there would take quadratic time.
function withoutTags( html: string ): string {
	const end = html.lastIndexOf( '>' ) + 1;
	return (
		html
			.slice( 0, end )
			.replace( /<br\s*\/?>/gi, ' ' )
			.replace( /<img\s[^>]*>/gi, '\ufffc' )
			.replace( /<\/?[a-z][a-z0-9]*(\s[^>]*)?>/gi, '' ) +
		html.slice( end )
	);
}

// A string or rich text comes back as the text that a reader sees. An image is one character.
function seen( value: unknown ): unknown {
	const isText = typeof value === 'string' || isRichText( value );
	return isText
		? withoutTags( String( value ) )
				.replace(
					/&(nbsp|lt|gt|quot|#039|amp);/g,
					( entity, name ) => ENTITIES[ name ] ?? entity
				)
				.trim()
		: value;
}

const at = ( attributes: object, path: string, indexes: number[] = [] ) =>
	seen( fill( path, indexes ).reduce( child, attributes ) );

// 0 and false are values.
const isEmpty = ( value: unknown ) =>
	( value ?? '' ) === '' ||
	( typeof value === 'object' && ! Object.keys( value ?? {} ).length );

/** The path at which an item was found to have no value. A keystroke changes one of a table's thousands of rows. */
const blank = new WeakMap< object, string >();

function hasValue( value: unknown, [ key, ...rest ]: string[] ): boolean {
	if ( key !== '*' ) {
		return key === undefined
			? ! isEmpty( seen( value ) )
			: hasValue( child( value, key ), rest );
	}
	const path = rest.join( '.' );
	return (
		Array.isArray( value ) &&
		value.some( ( item ) => {
			if ( blank.get( item ) === path ) {
				return false;
			}
			const has = hasValue( item, rest );
			if ( ! has && isPlain( item ) ) {
				blank.set( item, path );
			}
			return has;
		} )
	);
}

// Whether a binding fills a field: its own, its list's, that of its item, or that of its image's id.
const isBound = ( attributes: object, path: string[] ) =>
	Object.keys( bindingsOf( attributes ) )
		.filter( ( name ) => isField( attributes, name ) )
		.flatMap( ( name ) =>
			name === 'imageId'
				? [ name, 'imageUrl', 'imageAlt' ]
				: ( itemOf( name )?.join( '.' ) ?? name )
		)
		.some( ( field ) => field === path[ 0 ] || field === path.join( '.' ) );

export const isWithin = ( { min, max }: Check, number: number ) =>
	number >= ( min ?? -Infinity ) && number <= ( max ?? Infinity );

export const applies = (
	{ when, unless }: Check,
	attributes: object,
	indexes: number[] = []
) =>
	( ! when ||
		isBound( attributes, fill( when, indexes ) ) ||
		hasValue( attributes, fill( when, indexes ) ) ) &&
	! ( unless && at( attributes, unless[ 0 ], indexes ) === unless[ 1 ] );

function passes( check: Check, value: unknown ): boolean {
	if ( isEmpty( value ) ) {
		return check.test !== 'required' && check.test !== 'present';
	}
	const isText = typeof value === 'string';
	switch ( check.test ) {
		case 'email':
			return isText && EMAIL.test( value );
		case 'url':
			return isText && WEB_ADDRESS.test( value );
		case 'length':
			return isText && isWithin( check, [ ...value ].length );
		case 'range':
			return (
				( typeof value === 'number' ||
					( isText && /^-?\d+(\.\d+)?$/.test( value ) ) ) &&
				isWithin( check, Number( value ) )
			);
		case 'one_of':
			return !! check.choices?.includes( value );
		default:
			return true;
	}
}

/**
 * Finds where a check fails.
 *
 * @param check      The check.
 * @param attributes The block's attributes.
 * @return The path of each field that fails, and its item if it is in a list.
 */
export function failures(
	check: Check,
	attributes: object
): { field: string; item?: number }[] {
	const { field = '' } = check;
	return expand( attributes, field.split( '.' ), [] )
		.filter(
			( indexes ) =>
				! (
					[ 'present', 'required' ].includes( check.test ) &&
					isBound( attributes, fill( field, indexes ) )
				) &&
				applies( check, attributes, indexes ) &&
				! passes( check, at( attributes, field, indexes ) )
		)
		.map( ( indexes ) => ( {
			field: fill( field, indexes ).join( '.' ),
			item: indexes[ 0 ],
		} ) );
}
