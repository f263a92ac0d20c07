// blocks/map/server/SavedPlace.php writes the same markup.
import type { Attributes, Units } from './attributes';
import { MILE } from './geo/distance';
import type { Point } from './geo/point';

export const part = ( name: string ) => `wp-block-ashlar-map__${ name }`;

export const rootProps = ( { textPosition, height }: Attributes ) => ( {
	className: `has-places-${ textPosition }`,
	style: { '--ashlar-map-height': `${ height }px` },
} );

// Names a place that has no title, in no language.
export const coordinates = ( { lat, lng }: Point ) => `${ lat }, ${ lng }`;

export const mapLink = ( { lat, lng }: Point, zoom = 17 ) =>
	`https://www.openstreetmap.org/?mlat=${ lat }&mlon=${ lng }#map=${ zoom }/${ lat }/${ lng }`;

/**
 * A length as it is saved, in no language. The server gives it the site's decimal mark.
 *
 * @param meters The length.
 * @param units  What to give it in.
 */
export function lengthText( meters: number, units: Units ): string {
	if ( units === 'mi' ) {
		return `${ ( meters / MILE ).toFixed( meters < MILE ? 2 : 1 ) } mi`;
	}
	return meters < 1000
		? `${ meters } m`
		: `${ ( meters / 1000 ).toFixed( 1 ) } km`;
}
