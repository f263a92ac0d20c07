// Works out the arguments of `HYPERLINK()`. A workbook saves the text that it gave, but not the address.

/** Gives the text of a cell such as `B2`, on the formula's own sheet unless another is named. */
type Lookup = ( address: string, sheet?: string ) => string | undefined;

const TOKEN =
	/"(?:[^"]|"")*"|(?:'(?:[^']|'')*'!|[\p{L}\d_.]+!)?[\p{L}\d_.$]+\(?|\S/gu;
const REFERENCE = /^(?:'?(.+?)'?!)?(\$?[A-Z]{1,3}\$?\d+)$/i;

const join = ( ...texts: string[] ) => texts.join( '' );

const FUNCTIONS = new Map<
	string,
	( ...texts: string[] ) => string | undefined
>( [
	[ '(', join ],
	[ 'CONCAT(', join ],
	[ 'CONCATENATE(', join ],
	[ 'ENCODEURL(', ( text = '' ) => encodeURIComponent( text ) ],
	[ 'LOWER(', ( text = '' ) => text.toLowerCase() ],
	[ 'UPPER(', ( text = '' ) => text.toUpperCase() ],
	[ 'TRIM(', ( text = '' ) => text.replace( / +/g, ' ' ).trim() ],
	[
		'SUBSTITUTE(',
		( text = '', from = '', to = '', nth = '' ) =>
			from && ! nth ? text.split( from ).join( to ) : undefined,
	],
] );

/** Excel's own limit. */
const DEEPEST = 64;

// Splits the tokens up to the bracket that closes them, at the separators outside other brackets.
function split( tokens: string[], separator: string ): string[][] {
	const parts: string[][] = [ [] ];
	let depth = 0;
	for ( const token of tokens ) {
		depth += Number( token.endsWith( '(' ) ) - Number( token === ')' );
		if ( depth < 0 ) {
			break;
		}
		if ( token === separator && ! depth ) {
			parts.push( [] );
		} else {
			parts.at( -1 )?.push( token );
		}
	}
	return parts;
}

const areKnown = ( texts: ( string | undefined )[] ): texts is string[] =>
	! texts.includes( undefined );

function evaluate(
	tokens: string[],
	lookup: Lookup,
	depth = 0
): string | undefined {
	const terms = split( tokens, '&' ).map( ( [ first = '', ...rest ] ) => {
		const call = FUNCTIONS.get(
			first.toUpperCase().replace( /^_XLFN\./, '' )
		);
		if ( call && depth < DEEPEST ) {
			const parts = split( rest, ',' );
			const texts = parts.map( ( part ) =>
				evaluate( part, lookup, depth + 1 )
			);
			// Each part is followed by a comma or the closing bracket. More would be an operator.
			const isWhole = parts.flat().length + parts.length === rest.length;
			return isWhole && areKnown( texts ) ? call( ...texts ) : undefined;
		}
		if ( rest.length ) {
			return undefined;
		}
		if ( first.startsWith( '"' ) ) {
			return first.slice( 1, -1 ).replaceAll( '""', '"' );
		}
		const [ , sheet, address ] = REFERENCE.exec( first ) ?? [];
		return address
			? lookup(
					address.replaceAll( '$', '' ).toUpperCase(),
					sheet?.replaceAll( "''", "'" )
				)
			: /^\d*$/.exec( first )?.[ 0 ];
	} );
	return areKnown( terms ) ? join( ...terms ) : undefined;
}

/**
 * The links that a formula can give. What cannot be worked out is undefined.
 *
 * @param formula Without its `=`.
 * @param lookup  Reads the cells that it refers to.
 */
export function linksIn( formula: string, lookup: Lookup ) {
	const tokens = [ ...( formula.match( TOKEN ) ?? [] ) ];
	return tokens.flatMap( ( token, index ) => {
		if ( token.toUpperCase() !== 'HYPERLINK(' ) {
			return [];
		}
		const [ address = [], text = address ] = split(
			tokens.slice( index + 1 ),
			','
		);
		return {
			url: evaluate( address, lookup ),
			label: evaluate( text, lookup ),
			/** If not, it is within another function, which may have chosen something else. */
			isOutermost: index === 0,
		};
	} );
}
