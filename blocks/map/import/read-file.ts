import { decode } from '../../../common/csv/decode';
import { detectEncoding } from '../../../common/csv/encoding';
import { ENCODINGS, TextRefusal } from '../../../common/csv/types';
import { check } from './check';
import { readGeoJson } from './read-geojson';
import { readRows } from './read-rows';
import { readXml } from './read-xml';
import { toMarkers, toShapes } from './to-entries';
import {
	blankReading,
	Refusal,
	type Found,
	type Reading,
	type Request,
} from './types';
import { kmlIn } from './unzip';

// What XML declares counts only where the bytes are not UTF-8: editors convert a file and leave its first line.
function textOf(
	bytes: Uint8Array,
	head: string,
	languages?: string[]
): string {
	const { encoding, isGuess } = detectEncoding( bytes, languages );
	const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/
		.exec( head )?.[ 1 ]
		?.toLowerCase()
		.replace( /^(iso-8859-1|latin1)$/, 'windows-1252' );
	const isUnicode = ! isGuess && encoding.startsWith( 'utf' );
	const isLegacy =
		declared &&
		! declared.startsWith( 'utf' ) &&
		ENCODINGS.includes( declared );
	return decode(
		bytes,
		isLegacy && ! isUnicode ? declared : encoding
	).trim();
}

// The content decides, not the name.
function find( request: Request, reading: Reading ): Found[] {
	const headOf = ( bytes: Uint8Array ) =>
		String.fromCharCode( ...bytes.subarray( 0, 1000 ) );
	const isZip = headOf( request.bytes ).startsWith( 'PK\x03\x04' );
	const bytes = isZip ? kmlIn( request.bytes ) : request.bytes;
	// Without a byte order mark, and the zeros of UTF-16.
	const head = headOf( bytes )
		.replaceAll( '\0', '' )
		.replace( /^[\s\xbb\xbf\xef\xfe\xff]+/, '' );
	if ( head.startsWith( '\xd0\xcf\x11\xe0' ) ) {
		throw new Refusal( 'workbook' );
	}
	if ( isZip || /^<[?!a-z]/i.test( head ) ) {
		return readXml( textOf( bytes, head, request.languages ), reading );
	}
	return /^(\{|\[\s*[{\]])/.test( head )
		? readGeoJson( textOf( bytes, head, request.languages ) )
		: readRows( request, reading );
}

/**
 * Reads places, routes and areas from a file.
 *
 * @param request The file, and the author's choices.
 * @return What it holds or the problem, and in both cases what was detected.
 */
export function readFile( request: Request ): Reading {
	const reading = blankReading();
	try {
		const found = find( request, reading );
		const isSwapped = !! request.choices.isSwapped;
		reading.choices.isSwapped = found.length ? isSwapped : undefined;
		const items = check( found, isSwapped, reading );
		const markers = toMarkers( items );
		if ( markers.length > request.room.places ) {
			throw new Refusal( 'too-many-places' );
		}
		const shapes = toShapes( items, request.room.shapes );
		if ( ! markers.length && ! shapes.length ) {
			throw new Refusal( 'empty' );
		}
		return { ...reading, markers, shapes };
	} catch ( error ) {
		if ( error instanceof Refusal ) {
			return { ...reading, problem: error.problem, detail: error.detail };
		}
		if ( error instanceof TextRefusal ) {
			return { ...reading, problem: error.problem, detail: error.line };
		}
		throw error;
	}
}
