// blocks/map/server/MapShortcode.php writes the same markup.
import type { Attributes } from './attributes';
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
