// Picks a legacy code page. A table has too little text for the statistics of running prose, so
// each of its words is judged by the spelling of the languages that are written in each code page.
import { decode } from './decode';
import { ANY_WESTERN, LANGUAGES, type Language } from './languages';
import { ENCODINGS, type Spellings } from './types';
import { shapeCost, spellingCost } from './word-cost';

const MAX_WORDS = 400;
/** A file may repeat a few words a million times. */
const MAX_TRIES = 20_000;
/** More words with the same accents say nothing new, and would drown out a rare letter that does. */
const MAX_ALIKE = 3;
const MAX_WORD_BYTES = 200;
const MAX_CANDIDATES = 5;

/** What it counts that the author or the site has a language. The file itself can outweigh it. */
const FAMILIAR = 6;
/** What a word from another language costs, as in a list of names. */
const BORROWED = 3.5;
/** What each word costs where no language is the main one. */
const MIXED = 1;
/** A reading that costs less than this much more than the best is a candidate. */
const DOUBT = 5;

const LEGACY = ENCODINGS.filter( ( name ) => ! name.startsWith( 'utf' ) );

// Nearly every legacy file was saved by a program for Windows.
const rarityOf = ( encoding: string ) =>
	/^(iso|koi|ibm|mac|euc-jp)/.test( encoding ) ? 2.5 : 0;

const spell = ( raw: string, encoding: string ) =>
	decode(
		Uint8Array.from( raw, ( byte ) => byte.charCodeAt( 0 ) ),
		encoding
	);

// The different words that are not plain ASCII, one byte to a character.
function wordsOf( bytes: Uint8Array ): string[] {
	const words = new Set< string >();
	const seen = new Set< number >();
	const alike = new Map< string, number >();
	let [ start, isWanted, tries ] = [ 0, false, 0 ];
	for ( let at = 0; at <= bytes.length; at++ ) {
		const byte = bytes[ at ] ?? 0;
		// A pipe can be the second half of a character. Spaces and other separators cannot.
		if (
			byte < 48 ||
			( byte > 57 && byte < 64 ) ||
			( byte === 124 && ( bytes[ at - 1 ] ?? 0 ) < 128 )
		) {
			if ( isWanted ) {
				tries++;
				const word = String.fromCharCode(
					...bytes.subarray(
						start,
						Math.min( at, start + MAX_WORD_BYTES )
					)
				);
				const accents = word.replace( /[\0-\x7f]+/g, '' );
				const times = alike.get( accents ) ?? 0;
				if ( times < MAX_ALIKE && ! words.has( word ) ) {
					alike.set( accents, times + 1 );
					words.add( word );
				}
			}
			[ start, isWanted ] = [ at + 1, false ];
		} else if (
			byte > 127 &&
			( ( words.size < MAX_WORDS && tries < MAX_TRIES ) ||
				! seen.has( byte ) )
		) {
			// Far down a long file, only a new letter can still tell two code pages apart.
			seen.add( byte );
			isWanted = true;
		}
	}
	return [ ...words ];
}

function judge( raws: string[], encoding: string, familiar: Language[] ) {
	const words = raws.map( ( raw ) => spell( raw, encoding ) );
	const languages = LANGUAGES.filter( ( { encodings } ) =>
		encodings.includes( encoding )
	);
	const costs = words.map( ( word ) =>
		languages.map( ( language ) => spellingCost( word, language ) )
	);
	const shape = words.reduce(
		( sum, word, index ) =>
			sum + shapeCost( word, raws[ index ] ?? '', encoding ),
		rarityOf( encoding )
	);
	// A list of names from everywhere has no language of its own. Such a list is nearly always Western.
	const mixed =
		encoding === 'windows-1252'
			? costs.reduce(
					( sum, row, index ) =>
						sum +
						Math.min(
							...row,
							spellingCost( words[ index ] ?? '', ANY_WESTERN )
						) +
						MIXED,
					shape + ANY_WESTERN.rarity
				)
			: Infinity;
	// A language is no evidence for a reading that has only signs.
	const hasLetters = /(?![a-zºªµ])\p{L}/iu.test( words.join( '' ) );
	const totals = languages.map( ( language, index ) => ( {
		bonus: hasLetters && familiar.includes( language ) ? FAMILIAR : 0,
		cost: costs.reduce(
			( sum, row ) =>
				sum +
				Math.min( row[ index ] ?? 0, Math.min( ...row ) + BORROWED ),
			shape + language.rarity
		),
	} ) );
	return {
		encoding,
		text: words.join( ' ' ),
		byText: Math.min( mixed, ...totals.map( ( { cost } ) => cost ) ),
		cost: Math.min(
			mixed,
			...totals.map( ( { cost, bonus } ) => cost - bonus )
		),
	};
}

// As few words as show every difference between the encodings, of a length that is easy to read.
function tellingWords( raws: string[], encodings: string[] ): string[] {
	const kinds = ( words: string[] ) =>
		new Set(
			encodings.map( ( encoding ) =>
				spell( words.join( ' ' ), encoding )
			)
		).size;
	const awkward = ( raw: string ) =>
		Math.abs( raw.length - 8 ) + 4 * Number( /\d/.test( raw ) );
	const readable = raws.toSorted( ( a, b ) => awkward( a ) - awkward( b ) );
	let chosen: string[] = [];
	do {
		const before = chosen;
		chosen = readable
			.map( ( raw ) => ( {
				words: [ ...before, raw ],
				kinds: kinds( [ ...before, raw ] ),
			} ) )
			.reduce( ( best, next ) =>
				next.kinds > best.kinds ? next : best
			).words;
	} while (
		kinds( chosen ) < encodings.length &&
		chosen.length < encodings.length
	);
	return chosen;
}

/**
 * Guesses a file's code page, and says which others it could be.
 *
 * @param bytes   A file that is not Unicode.
 * @param locales The languages of the author and of the site.
 */
export function guessCodePage(
	bytes: Uint8Array,
	locales: string[]
): { encoding: string; spellings: Spellings } {
	const raws = wordsOf( bytes );
	const familiar = locales.flatMap( ( locale ) => {
		const tagged = ( tag = '' ) =>
			LANGUAGES.filter( ( { tags } ) => tags.includes( tag ) );
		const [ language, region ] = locale.split( /[-_]/ );
		const exact = tagged( `${ language }-${ region }` );
		// English is no evidence: it is what WordPress speaks until it is told otherwise.
		return exact.length ? exact : tagged( language );
	} );

	const readings = LEGACY.map( ( encoding ) =>
		judge( raws, encoding, familiar )
	).sort( ( a, b ) => a.cost - b.cost );
	const least = readings[ 0 ]?.cost ?? 0;
	const leastByText = Math.min( ...readings.map( ( { byText } ) => byText ) );
	// What the text alone speaks for always stays a candidate, since a language can mislead.
	const favorite = readings.find( ( { byText } ) => byText === leastByText );
	// Small errors of judgment add up with the words.
	const doubt = DOUBT + raws.length / 5;
	const candidates = readings
		.filter(
			( reading ) =>
				reading.cost < least + doubt ||
				reading.byText < leastByText + doubt / 2
		)
		.filter(
			( { text }, index, all ) =>
				all.findIndex( ( other ) => other.text === text ) === index
		)
		.filter(
			( { text }, index ) =>
				index < MAX_CANDIDATES || text === favorite?.text
		)
		.map( ( { encoding } ) => encoding );

	const sample = tellingWords( raws, candidates ).join( ' ' );
	return {
		encoding: candidates[ 0 ] ?? 'windows-1252',
		spellings: {
			candidates,
			samples: Object.fromEntries(
				LEGACY.map( ( encoding ) => [
					encoding,
					spell( sample, encoding ),
				] )
			),
		},
	};
}
