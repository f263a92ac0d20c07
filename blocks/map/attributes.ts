import type { RichTextContent } from '../../toolkit';
import { tidy, type Point } from './geo/point';
import type { Look } from './provider/types';

/** Its coordinates are strings, because they are read from HTML attributes. */
export interface Marker {
	lat: string;
	lng: string;
	title: RichTextContent;
	text: RichTextContent;
}

export type Attributes = Look & {
	lat: number;
	lng: number;
	zoom: number;
	/** Shows all markers at the visitor's screen size, instead of the center and zoom. */
	fitMarkers: boolean;
	/** In pixels. */
	height: number;
	markers: Marker[];
	textPosition: 'below' | 'left' | 'right' | 'popup';
};

export const HEIGHT = { min: 150, max: 1200 };

export const pointOf = ( { lat, lng }: Marker ): Point =>
	tidy( { lat: Number( lat ), lng: Number( lng ) } );

export const storedPoint = ( point: Point ) => {
	const { lat, lng } = tidy( point );
	return { lat: String( lat ), lng: String( lng ) };
};
