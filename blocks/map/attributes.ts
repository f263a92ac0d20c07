import type { LinkFields } from '../../common/link/link-fields';
import type { RichTextContent } from '../../toolkit';
import type { Kind } from './geo/path';
import { tidy, type Point } from './geo/point';
import type { Look } from './provider/types';

/** What places, routes and areas all have. Numbers are strings, because they are read from HTML attributes. */
export interface Entry {
	title: RichTextContent;
	text: RichTextContent;
	/** HTML without tags. */
	category?: string;
	/** A slug of the palette, or a hex color. */
	color?: string;
}

export interface Marker extends Entry, LinkFields {
	lat: string;
	lng: string;
	/** `number`, `dot`, or a name in symbols/labels.ts. */
	symbol?: string;
	/** An image in the symbol's place. */
	iconId?: string;
	iconUrl?: string;
	/** The place's picture. */
	imageId?: string;
	imageUrl?: string;
	imageAlt?: string;
}

export interface Shape extends Entry {
	kind: Kind;
	/** See geo/path.ts. */
	path: string;
	/** A route's length, measured before it was simplified. */
	meters?: string;
}

export type Units = 'km' | 'mi';

export type Attributes = Look & {
	lat: number;
	lng: number;
	zoom: number;
	/** Shows all markers at the visitor's screen size, instead of the center and zoom. */
	fitMarkers: boolean;
	/** In pixels. */
	height: number;
	markers: Marker[];
	shapes: Shape[];
	textPosition: 'below' | 'left' | 'right' | 'popup';
	units: Units;
	hasClusters: boolean;
	hasSearch: boolean;
	hasFilters: boolean;
	hasNearMe: boolean;
	hasDirections: boolean;
};

export const HEIGHT = { min: 150, max: 1200 };

export const pointOf = ( { lat, lng }: Marker ): Point =>
	tidy( { lat: Number( lat ), lng: Number( lng ) } );

export const storedPoint = ( point: Point ) => {
	const { lat, lng } = tidy( point );
	return { lat: String( lat ), lng: String( lng ) };
};

export const kindOf = ( { kind }: Shape ): Kind =>
	kind === 'area' ? kind : 'route';

/**
 * An entry's color, if it is one.
 *
 * @param entry The entry.
 */
export const colorOf = ( entry: Entry ) =>
	/^(#[\da-f]{3,8}|[\p{L}\p{N}-]{1,100})$/iu.exec( entry.color ?? '' )?.[ 0 ];
