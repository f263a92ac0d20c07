// Writes the tables by which the server decodes a table's source. They come from running the editor's
// own decoder in a browser, so both read every character alike, whatever extensions PHP has.
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import ts from 'typescript';
import { CHROMIUM_ARGS, getChromium } from './chromium.mjs';

const FOLDER = 'blocks/table/server/Source/Reading/code-pages';

/** @param {string} name A module of the import that has no imports at run time. */
const moduleOf = ( name ) =>
	`data:text/javascript,${ encodeURIComponent(
		ts.transpile( readFileSync( `common/csv/${ name }.ts`, 'utf8' ), {
			target: ts.ScriptTarget.ESNext,
			module: ts.ModuleKind.ESNext,
		} )
	) }`;

/** @param {{decoder: string, encoding: string}} job The decoder's module, and a code page. */
async function tableOf( { decoder, encoding } ) {
	const { decode } = await import( decoder );
	/** @type {(...bytes: number[]) => string} */
	const read = ( ...bytes ) => decode( new Uint8Array( bytes ), encoding );
	const all = Array.from( { length: 256 }, ( _, byte ) => byte );
	const singles = all.map( ( byte ) => read( byte ) );

	/** @type {[string, string|string[]][]} */
	const runs = [];
	/** @param {number[]} prefix The bytes before the last. */
	function addRuns( prefix ) {
		const apart = prefix.map( ( byte ) => singles[ byte ] ).join( '' );
		/** @type {[string, string]|undefined} */
		let run;
		for ( const byte of all ) {
			const text = read( ...prefix, byte );
			const plain = prefix.length
				? apart + singles[ byte ]
				: byte < 128 && String.fromCharCode( byte );
			const hex = [ ...prefix, byte ]
				.map( ( part ) => part.toString( 16 ).padStart( 2, '0' ) )
				.join( '' );
			if ( text === plain || /[\ufffd\p{Cs}]/u.test( text ) ) {
				run = undefined;
			} else if ( [ ...text ].length > 1 ) {
				runs.push( [ hex, [ text ] ] );
				run = undefined;
			} else if ( run ) {
				run[ 1 ] += text;
			} else {
				runs.push( ( run = [ hex, text ] ) );
			}
		}
	}
	addRuns( [] );
	all.forEach( ( byte ) => addRuns( [ byte ] ) );
	if ( encoding === 'euc-jp' ) {
		all.slice( 0xa1 ).forEach( ( byte ) => addRuns( [ 0x8f, byte ] ) );
	}
	if ( encoding !== 'gb18030' ) {
		return { runs };
	}

	// Its characters of four bytes: those of the first plane one by one, and all others in one range.
	const ranges = [];
	for ( let number = 0, last = 0; number < 39420; number++ ) {
		const point = read(
			0x81 + Math.floor( number / 12600 ),
			0x30 + ( Math.floor( number / 1260 ) % 10 ),
			0x81 + ( Math.floor( number / 10 ) % 126 ),
			0x30 + ( number % 10 )
		).charCodeAt( 0 );
		if ( point !== last + 1 ) {
			ranges.push( [ number, point ] );
		}
		last = point;
	}
	return {
		runs,
		ranges: [
			...ranges,
			[ 39420, 0 ],
			[ 189000, 0x10000 ],
			[ 1237576, 0 ],
		],
	};
}

const { ENCODINGS } = await import( moduleOf( 'types' ) );
const browser = await chromium.launch( {
	executablePath: await getChromium(),
	args: CHROMIUM_ARGS,
} );
const page = await browser.newPage();
for ( const encoding of ENCODINGS ) {
	if ( ! encoding.startsWith( 'utf-' ) ) {
		const table = await page.evaluate( tableOf, {
			decoder: moduleOf( 'decode' ),
			encoding,
		} );
		writeFileSync(
			`${ FOLDER }/${ encoding }.json`,
			`${ JSON.stringify( table ) }\n`
		);
	}
}
await browser.close();
