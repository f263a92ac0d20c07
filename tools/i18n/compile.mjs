import { mo, po } from 'gettext-parser';

/** @typedef {import('gettext-parser').GetTextTranslation} Entry */

/** @param {import('gettext-parser').GetTextTranslations} catalog A parsed PO file. */
const entriesOf = ( catalog ) =>
	Object.values( catalog.translations )
		.flatMap( ( context ) => Object.values( context ) )
		.filter( ( entry ) => entry.msgid );

/** @param {Entry} entry An entry. */
const keyOf = ( { msgctxt, msgid } ) =>
	msgctxt ? `${ msgctxt }\u0004${ msgid }` : msgid;

/** @param {string} text A format for sprintf. */
const placeholders = ( text ) =>
	String( text.match( /%(\d\$)?[sd]/g )?.sort() );

/**
 * Brings a translation in line with the template, and compiles it.
 *
 * @param {string} template The POT file.
 * @param {string} source   A PO file.
 * @return {{files: Record<string, string|Buffer>, faults: string[]}} Files by the end of their
 * name, and the strings whose translation is missing or has other placeholders.
 */
export function compile( template, source ) {
	const old = po.parse( source );
	const known = new Map(
		entriesOf( old ).map( ( entry ) => [ keyOf( entry ), entry.msgstr ] )
	);
	const catalog = po.parse( template );
	catalog.headers = old.headers;
	Object.assign( catalog.translations[ '' ] ?? {}, {
		'': old.translations[ '' ]?.[ '' ],
	} );
	const entries = entriesOf( catalog );
	for ( const entry of entries ) {
		entry.msgstr = known.get( keyOf( entry ) ) ?? entry.msgstr;
	}

	/** @param {RegExp} pattern Matches the source files of a script. */
	const forScript = ( pattern ) =>
		JSON.stringify( {
			locale_data: {
				messages: Object.fromEntries( [
					[ '', { 'plural-forms': old.headers[ 'Plural-Forms' ] } ],
					...entries
						.filter( ( { comments } ) =>
							pattern.test( comments?.reference ?? '' )
						)
						.map( ( entry ) => [ keyOf( entry ), entry.msgstr ] ),
				] ),
			},
		} );

	return {
		files: {
			'.po':
				`${ po.compile( catalog, { foldLength: 0 } ) }`.trimEnd() +
				'\n',
			'.mo': mo.compile( catalog ),
			// Every other editor script depends on the toolkit, and they share one text domain.
			'-ashlar-toolkit.json': forScript(
				/^(?!screens\/settings).*\.tsx?$/m
			),
			'-ashlar-settings.json': forScript(
				/^(screens\/settings|toolkit)\//m
			),
		},
		faults: entries
			.filter( ( { msgid, msgid_plural: plural, msgstr } ) =>
				msgstr.some(
					( text, form ) =>
						! text ||
						placeholders( text ) !==
							placeholders( ( form && plural ) || msgid )
				)
			)
			.map( ( { msgid } ) => msgid ),
	};
}
