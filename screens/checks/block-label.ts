import { getBlockType } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';
import { isRecord } from '../../common/attributes/with-defaults';
import { withoutFootnotes } from '../../common/text/footnotes';
import { toPlainText } from '../../common/text/plain-text';

interface Schema {
	source?: string;
	attribute?: string;
	query?: Record< string, Schema >;
}

const LONGEST = 40;

// The first of a block's values that `read` makes something of, in lists too.
function first(
	values: unknown,
	schemas: Record< string, Schema >,
	read: ( value: unknown, schema: Schema ) => string
): string {
	for ( const [ name, schema ] of Object.entries( schemas ) ) {
		const value = isRecord( values ) ? values[ name ] : undefined;
		const { query } = schema;
		for ( const item of Array.isArray( value ) ? value : [ value ] ) {
			const found = query
				? first( item, query, read )
				: item && read( item, schema );
			if ( found ) {
				return found;
			}
		}
	}
	return '';
}

const text = ( value: unknown, { source }: Schema ) =>
	source === 'rich-text' || source === 'html'
		? toPlainText( withoutFootnotes( String( value ) ) ).trim()
		: '';

const file = ( value: unknown, { attribute }: Schema ) =>
	attribute === 'src'
		? ( /([^/?#]*)(?:[?#]|$)/.exec(
				String( value ).slice( 0, 500 )
			)?.[ 1 ] ?? '' )
		: '';

/**
 * Says which block an entry is about: by its name in the list view, its first text, or its picture.
 *
 * @param name       The block's name.
 * @param attributes Its attributes.
 */
export function blockLabel(
	name: string,
	attributes: Record< string, unknown > = {}
): string {
	const type = getBlockType( name );
	const schemas = type?.attributes ?? {};
	const given = isRecord( attributes.metadata ) && attributes.metadata.name;
	// The uses of a pattern share a name, and differ in their text.
	const isShared =
		isRecord( attributes.metadata ) && !! attributes.metadata.bindings;
	const own = typeof given === 'string' ? given : '';
	const whose = [
		...(
			( ! isShared && own ) ||
			first( attributes, schemas, text ) ||
			own ||
			first( attributes, schemas, file )
		).replace( /\s+/g, ' ' ),
	];
	const title = type?.title ?? name;
	return whose.length
		? sprintf(
				/* translators: 1: a kind of block, such as Bio. 2: its name or first words. */
				__( '%1$s “%2$s”', 'ashlar-blocks' ),
				title,
				whose.slice( 0, LONGEST ).join( '' ).trim() +
					( whose.length > LONGEST ? '…' : '' )
			)
		: title;
}
