import { isLink, parseLink } from './parse-link';
import { parsePair } from './parse-pair';
import type { Point } from './point';

export interface Location extends Point {
	zoom?: number;
	label?: string;
}

/**
 * Reads coordinates, or a link to a map. They may be out of range.
 *
 * @param input What the author typed or pasted.
 */
export function parseLocation( input: string ): Location | undefined {
	if ( ! isLink( input ) ) {
		return parsePair( input );
	}
	const { point, zoom, label } = parseLink( input.trim() );
	return point && { ...point, zoom, label };
}
