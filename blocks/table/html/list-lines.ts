import { groupParts, toParts } from '../content/parts';

/**
 * Writes lists as lines with bullets or numbers, for a place that holds only rich text.
 *
 * @param content A cell's content.
 */
export const listsAsLines = ( content: string ): string =>
	groupParts( toParts( content ) )
		.flatMap( ( { list, items } ) =>
			items.map( ( { html }, index ) =>
				list
					? `${ list === 'ol' ? `${ index + 1 }.` : '•' } ${ html }`
					: html
			)
		)
		.join( '<br>' );
