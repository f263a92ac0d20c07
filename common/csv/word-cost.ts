// How unlikely a word is in a language. Costs are roughly negative logarithms of probabilities, so they add up.
import type { Language } from './languages';

const COMMON_SIGN =
	/[€£°–—‘’“”„«»…\u00a0²³¼½¾×÷‰†©®§µ™•№±·ºª¿¡¢¥₪₫฿،؛؟\u3000-\u301f・～（）：，！？／％＋－０-９￥○×]/;
const BROKEN = /[\ufffd\u0080-\u009f\ue000-\uf8ff]/;
/** Units and abbreviations that belong to every language. */
const UNIT = /(?<!\p{L})([cdkm]?m[²³]|£(m|k|bn)|µ[glms]|[Nn]º|Ø)(?!\p{L})/gu;
const FOREIGN = 10;
const ODD = 4.5;

/** What a wrong code page produces and real text does not, in any language. */
const GARBLED = [
	// A sign inside a word, or one that does not go on that side of a word.
	/\p{L}(?![\0-\x7f’´–—…\u00a0·°×\u3000-\u303f・\uff00-\uff60،؛؟])[^\p{L}\p{M}](?=\p{L})/gu,
	/[‚¹²³¶¬±£¥§©®™½¼¾»”÷](?=\p{L})|(?<=\p{L})[‚„£¥§±¿¡«½¼¾÷•]|(?<=\p{L})(?<![mM]|ft|in)[¹²³]|\p{L}{2}[ºªµ]|[ºª](?![CF])\p{L}|\p{L}°\p{Ll}/gu,
	// A capital after a small letter, unless both are plain.
	/(?![a-z][A-Z]|µ)\p{Ll}\p{Lu}/gu,
	// Small letters after several capitals.
	/\p{Lu}{2}(?<![A-Z]{2})\p{Ll}(?<![a-z]{2}|ß)/gu,
	// Two scripts in one word. That counts twice for an alphabet.
	/[a-z](?=[\u0370-\u0e7f])|[\u0370-\u0e7f](?=[a-z])/gi,
	/[a-z](?=[\u0370-\u0e7f\u3040-\ud7af\uff61-\uff9f])|[\u0370-\u0e7f\u3040-\ud7af\uff61-\uff9f](?=[a-z])/g,
	// A Latin word that is all accents, and an accented letter for a currency or a unit.
	/[À-ÖØ-öø-ž](?=[À-ÖØ-öø-ž]{2})|^[À-ÖØ-öø-ž]{2,}$/g,
	/(?<!\p{L})[À-ÖØ-öø-\u0e3e](?=\d)|\d[À-ÖØ-öø-ž]|\d[\u0370-\u03ff]$|^(?![àéèåÀÉÈÅ])[À-ÖØ-öø-\u0e3e\uff61-\uff9f]$/gu,
	// A Greek word in small letters without its accent.
	/^[Α-Ω]?[α-ω]{4,}$/g,
];

/** Where each two-byte encoding keeps its everyday characters. Almost any bytes are valid in them. */
const EVERYDAY: Record< string, RegExp > = {
	'euc-kr': /[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/,
	gb18030: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/,
	shift_jis: /[\x81-\x98]./,
	big5: /[\xa1\xa4-\xc6]./,
	'euc-jp': /[\x8e\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/,
};

const count = ( text: string, pattern?: RegExp ) =>
	( pattern && text.match( pattern )?.length ) ?? 0;

// The Turkish İ would otherwise become two characters.
const small = ( word: string ) =>
	word.replace( /[^İ]+/g, ( part ) => part.toLowerCase() );

function characterCost(
	character: string,
	{ letters, tags }: Language
): number {
	const rank = letters.indexOf( character );
	const isSyllabic = letters.length > 100;
	if ( rank >= 0 ) {
		return isSyllabic
			? 5 + ( 1.5 * rank ) / letters.length
			: Math.log( letters.length / 3 + 0.6 ) +
					( 3 * rank ) / Math.max( 8, letters.length );
	}
	if ( COMMON_SIGN.test( character ) ) {
		return 3.5;
	}
	if ( BROKEN.test( character ) ) {
		return 2 * FOREIGN;
	}
	if (
		tags.includes( 'ja' ) &&
		/[\u3041-\u30fc\uff66-\uff9f]/.test( character )
	) {
		// Half-width kana take one byte each, so that any capitals of another code page pass for them.
		return character < '\uff00' ? 4.5 : 5;
	}
	return isSyllabic &&
		( tags.includes( 'ko' ) ? /[가-힣]/ : /[一-鿿]/ ).test( character )
		? 8.5
		: FOREIGN;
}

/**
 * The part of a word's cost that is the same in every language.
 *
 * @param word     The word, decoded.
 * @param raw      Its bytes, one to a character.
 * @param encoding What it was decoded with.
 */
export function shapeCost(
	word: string,
	raw: string,
	encoding: string
): number {
	const everyday = EVERYDAY[ encoding ];
	const rare = everyday
		? (
				raw.match(
					encoding === 'shift_jis'
						? /[\x81-\x9f\xe0-\xff][^]/g
						: /[\x80-\xff][^]/g
				) ?? []
			).filter( ( pair ) => ! everyday.test( pair ) ).length
		: 0;
	return (
		ODD *
			GARBLED.reduce(
				( sum, pattern ) =>
					sum + count( word.replace( UNIT, '' ), pattern ),
				rare
			) +
		// Capitals are the rarer case, and some code pages differ in little else.
		2 *
			Number(
				/\p{Lu}{2}(?<![A-Z]{2})/u.test( word ) && ! /[A-Z]/.test( word )
			) +
		// In Latin script, accents seldom stand side by side.
		1.5 * count( word, /[À-ÖØ-öø-ž](?=[À-ÖØ-öø-ž])/g )
	);
}

/**
 * The cost of a word's letters and spelling in a language.
 *
 * @param word     The word.
 * @param language The language.
 */
export function spellingCost( word: string, language: Language ): number {
	const lower = small( word.replace( UNIT, '' ) );
	let cost = 0;
	for ( const character of lower.match( /[^\0-\x7f]/gu ) ?? [] ) {
		cost += characterCost( character, language );
	}
	for ( const part of lower.match( /[\p{L}\p{M}]+/gu ) ?? [] ) {
		cost += /[^a-z]/.test( part ) ? ODD * count( part, language.odd ) : 0;
	}
	return cost;
}
