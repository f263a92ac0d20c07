import { parseDegrees } from './parse-degrees';
import type { Point } from './point';

/** The ways to part a latitude from a longitude, the plainest first. */
const PAIRS = [
	/^([^;]+);([^;]+)$/,
	/^(.+[NS])[\s,]*(.+[EW])$/i,
	/^([NS].+?)[\s,]*([EW].+)$/i,
	/^([^,]+),([^,]+)$/,
	// Two whole numbers with only a space between them are more likely a postcode.
	/^(\S+[.,]\d+),?\s+(\S+[.,]\d+)$/,
];

/**
 * Reads text that is a latitude and a longitude, and nothing else. They may be out of range.
 *
 * @param text The text.
 */
export function parsePair( text: string ): Point | undefined {
	const bare = text.trim().replace( /^[([](.*)[)\]]$/, '$1' );
	for ( const pattern of bare.length < 80 ? PAIRS : [] ) {
		const [ lat = NaN, lng = NaN ] =
			pattern.exec( bare )?.slice( 1 ).map( parseDegrees ) ?? [];
		if ( Number.isFinite( lat + lng ) ) {
			return { lat, lng };
		}
	}
	return undefined;
}
