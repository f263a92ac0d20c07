import { analyse } from 'chardet';
import { decode } from './decode';
import { ENCODINGS } from './types';

const SAMPLE = 32 * 1024;

/** The accented letters of languages written in Latin script, in lower case. */
const ALPHABETS = [
	'àâæçéèêëîïôœùûüÿ',
	'äöüßé',
	'áéíñóúü',
	'áàâãçéêíóôõú',
	'àèéìòù',
	'åäöæøéü',
	'áæðéíóöúýþ',
	'ąćęłńóśźż',
	'áčďéěíňóřšťúůýž',
	'áäčďéíĺľňóôŕšťúýž',
	'áéíóöőúüű',
	'ăâîşţ',
	'čćđšž',
	'çğıi̇öşüâ',
	'ąčęėįšųūž',
	'āčēģīķļņšūž',
	'äöõüšž',
];

/** What a wrong code page produces and real text does not. */
const GARBLED = [
	/[\ufffd\u0080-\u009f\u2500-\u259f\ue000-\uf8ff\uff61-\uff9f¤¦¨¯¸ˆ˜ˇ˘˙˛˝ƒ†‡]/gu,
	// A symbol inside a word.
	/\p{L}(?![\0-\x7f’´–—…\u00a0\u00ad·°\u3000-\u303f\u30fb\uff00-\uff60،؛؟])[^\p{L}\p{M}](?=\p{L})|[‚¹³¶¬±](?=\p{L})/gu,
	// A capital after a small letter, unless both are plain.
	/(?![a-z][A-Z])\p{Ll}\p{Lu}/gu,
	// Small letters after several capitals.
	/\p{Lu}{2}(?<![A-Z]{2})\p{Ll}(?<![a-z])/gu,
	// Two scripts in one word.
	/[a-z](?=[\u0370-\u0e7f])|[\u0370-\u0e7f](?=[a-z])|[a-z][\u3040-\ud7af]+(?=[a-z])/gi,
	// A Thai vowel sign or tone mark with no consonant under it, and letters that Thai hardly uses.
	/(?<![ก-ฮั-ฺ])[ัิ-ฺ็-์]|[ฃฅฌฑฒฦฬฯฺ๏๚๛]/g,
	// Hebrew vowel points, which tables do not use, and soft hyphens.
	/[\u05b0-\u05bd\u05bf\u05c1\u05c2\u00ad]/g,
	// A Latin word that is all accents.
	/[À-ÖØ-öø-ž](?=[À-ÖØ-öø-ž]{3})/g,
];

/** Where each two-byte encoding keeps its punctuation and everyday characters. Almost any bytes are valid in them. */
const EVERYDAY: Record< string, RegExp > = {
	'euc-kr': /[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/,
	gb18030: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/,
	shift_jis: /[\x81-\x98]./,
	big5: /[\xa1\xa4-\xc6]./,
	'euc-jp': /[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/,
};

const count = ( text: string, pattern: RegExp ) =>
	text.match( pattern )?.length ?? 0;

function lettersOutsideOneAlphabet( text: string ): number {
	const letters = [ ...new Set( text.toLowerCase().match( /[ß-öø-ž]/g ) ) ];
	return Math.min(
		...ALPHABETS.map(
			( alphabet ) =>
				letters.filter( ( letter ) => ! alphabet.includes( letter ) )
					.length
		)
	);
}

/**
 * Picks a legacy code page. chardet's statistics need running text and a table has little, so on a
 * few accented letters it is often wrong. Its order therefore only decides between code pages that
 * give equally believable text.
 *
 * @param bytes A file that is not Unicode.
 */
function guessCodePage( bytes: Uint8Array ): string {
	const start = Math.max(
		0,
		bytes.lastIndexOf(
			10,
			bytes.findIndex( ( byte ) => byte > 127 )
		)
	);
	const end = bytes.indexOf( 10, start + SAMPLE );
	const sample = bytes.subarray( start, end < 0 ? start + 2 * SAMPLE : end );

	const ranked = analyse( sample )
		.filter( ( match ) => match.confidence > 10 )
		.map( ( { name } ) =>
			name
				.toLowerCase()
				.replace( 'iso-8859-7', 'windows-1253' )
				.replace( 'iso-8859-8', 'windows-1255' )
				.replace( 'iso-8859-9', 'windows-1254' )
		);
	const legacy = ENCODINGS.filter( ( name ) => ! name.startsWith( 'utf' ) );
	const ordered = new Set( [
		'windows-1252',
		...ranked.filter(
			( name ) => legacy.includes( name ) && ! name.startsWith( 'iso' )
		),
		...legacy,
	] );

	const pairs =
		String.fromCharCode( ...sample.subarray( 0, SAMPLE ) ).match(
			/[\x80-\xff][^]/g
		) ?? [];
	const scored = [ ...ordered ].map( ( name ) => {
		const text = decode( sample, name );
		const garbled = GARBLED.reduce(
			( sum, pattern ) => sum + count( text, pattern ),
			0
		);
		const isLatin = ! /[\u0370-\u1fff\u3040-\ud7af]/.test( text );
		// A lone letter of another script is more often a misread accent.
		const strays = isLatin
			? 0
			: count(
					text,
					/(?<![\u0370-\ud7af])[\u0370-\ud7af](?![\u0370-\ud7af])/g
				) / Math.max( 1, count( text, /[\u0370-\ud7af]+/g ) );
		// Lists of names mix languages, so the commonest code page is allowed more of that.
		const mixing =
			lettersOutsideOneAlphabet( text ) *
			( name === 'windows-1252' ? 0.2 : 0.5 );
		const rare = pairs.filter(
			( pair ) => EVERYDAY[ name ]?.test( pair ) === false
		).length;
		return {
			name,
			score: garbled + rare / 2 + mixing + Math.floor( strays * 2 ) * 2,
		};
	} );
	return scored.reduce( ( best, next ) =>
		next.score < best.score ? next : best
	).name;
}

/**
 * Finds a text file's encoding.
 *
 * @param bytes The file.
 */
export function detectEncoding( bytes: Uint8Array ): {
	encoding: string;
	isGuess: boolean;
} {
	const mark = String.fromCharCode( ...bytes.subarray( 0, 3 ) );
	const head = bytes.subarray( 0, 2000 );
	// In UTF-16 every separator and line break has a zero byte, always on the same side.
	const [ even = 0, odd = 0 ] = [ 0, 1 ].map(
		( side ) =>
			head.filter( ( byte, index ) => byte === 0 && index % 2 === side )
				.length
	);
	const isMostly = ( zeros: number, others: number ) =>
		zeros > head.length / 20 && zeros > others * 4;

	if ( mark.startsWith( '\xff\xfe' ) || isMostly( odd, even ) ) {
		return { encoding: 'utf-16le', isGuess: false };
	}
	if ( mark.startsWith( '\xfe\xff' ) || isMostly( even, odd ) ) {
		return { encoding: 'utf-16be', isGuess: false };
	}
	try {
		new TextDecoder( 'utf-8', { fatal: mark !== '\xef\xbb\xbf' } ).decode(
			bytes
		);
		return { encoding: 'utf-8', isGuess: false };
	} catch {
		// A UTF-8 file with a few broken bytes is still best read as one.
		const text = decode( bytes, 'utf-8' );
		const broken = count( text, /\ufffd/g );
		const isUtf8 = count( text, /[^\0-\x7f]/g ) > broken * 4;
		return {
			encoding: isUtf8 ? 'utf-8' : guessCodePage( bytes ),
			isGuess: true,
		};
	}
}
