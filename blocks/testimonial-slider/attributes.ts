import { lookColor } from '../../common/attributes/look';
import type { ImageValue, RichTextContent } from '../../toolkit';

/** Its numbers are strings, because they are read from HTML attributes. */
export interface Testimonial {
	quote: RichTextContent;
	name: RichTextContent;
	role: RichTextContent;
	/** From 1 to 5, or missing. */
	rating?: string;
	imageId?: string;
	imageUrl?: string;
	imageAlt?: string;
	imageIsDecorative?: boolean;
}

export type Attributes = {
	items: Testimonial[];
	/** How many are in view where there is room, from 1 to 3. */
	perView: number;
	/** How long a transition takes, in milliseconds. */
	speed: number;
	autoplay: boolean;
	/** How long each stays while it plays, in seconds. */
	interval: number;
	/** Holds the look `starColor`. */
	style?: unknown;
};

export const STARS = [ 1, 2, 3, 4, 5 ];

export const part = ( name: string ) =>
	`wp-block-ashlar-testimonial-slider__${ name }`;

/**
 * Gives the root element's props.
 *
 * @param attributes The block's attributes.
 * @param count      The testimonials that are shown. Fewer than `perView` share its room.
 */
export function rootProps( attributes: Attributes, count: number ) {
	const inView = Math.min( Math.floor( attributes.perView ), count, 3 );
	return {
		className: inView > 1 ? `has-${ inView }-in-view` : undefined,
		style: {
			'--ashlar-star-color': lookColor( attributes.style, 'starColor' ),
		},
	};
}

export const ratingOf = ( { rating }: Testimonial ) =>
	STARS.find( ( stars ) => String( stars ) === rating ) ?? 0;

export const photoOf = ( item: Testimonial ): ImageValue => ( {
	id: Number( item.imageId ) || undefined,
	url: item.imageUrl,
	alt: item.imageAlt,
	isDecorative: item.imageIsDecorative,
} );
