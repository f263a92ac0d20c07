// Where a search matches in a table. It goes by the attributes, so rows that are not drawn count too.
import type { Attributes } from '../attributes';
import { replaceIn, searchedText } from '../content/find';
import type { Area, StoredCell } from '../grid/shape';
import { measure } from '../grid/stored';

export interface Match {
	place: Area | 'caption' | 'note';
	count: number;
}

/** Each letter of a search reads every cell. */
const texts = new WeakMap< StoredCell, string >();

export function findMatches(
	attributes: Attributes,
	pattern: RegExp
): Match[] {
	const {
		hasCaption,
		caption = '',
		hasFooter,
		footerType,
		note = '',
	} = attributes;
	const { rows, shape } = measure( attributes.rows );
	const matches: Match[] = [];
	const look = ( place: Match[ 'place' ] | undefined, text: string ) => {
		const count = text.match( pattern )?.length;
		if ( place && count ) {
			matches.push( { place, count } );
		}
	};

	if ( hasCaption ) {
		look( 'caption', searchedText( String( caption ) ) );
	}
	rows.forEach( ( { cells }, top ) =>
		cells.forEach( ( cell, index ) => {
			// A total would be written again at once.
			if ( ! cell.total ) {
				const text = texts.get( cell ) ?? searchedText( cell.content );
				texts.set( cell, text );
				look( shape.areas[ top ]?.[ index ], text );
			}
		} )
	);
	if ( hasFooter && footerType === 'note' ) {
		look( 'note', searchedText( String( note ) ) );
	}
	return matches;
}

/**
 * Gives the attributes that change when some matches are replaced.
 *
 * @param attributes  The block's attributes.
 * @param matches     The matches.
 * @param pattern     What found them.
 * @param replacement Plain text.
 */
export function replaceMatches(
	attributes: Attributes,
	matches: Match[],
	pattern: RegExp,
	replacement: string
): Partial< Attributes > {
	const { rows, shape } = measure( attributes.rows );
	const places = new Set< unknown >( matches.map( ( { place } ) => place ) );
	const changes: Partial< Attributes > = {
		rows: rows.map( ( { cells }, top ) => ( {
			cells: cells.map( ( cell, index ) =>
				places.has( shape.areas[ top ]?.[ index ] )
					? {
							...cell,
							content: replaceIn(
								cell.content,
								pattern,
								replacement
							),
						}
					: cell
			),
		} ) ),
	};
	for ( const key of [ 'caption', 'note' ] as const ) {
		if ( places.has( key ) ) {
			changes[ key ] = replaceIn(
				String( attributes[ key ] ),
				pattern,
				replacement
			);
		}
	}
	return changes;
}
