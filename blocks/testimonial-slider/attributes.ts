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
	/** How long a transition takes, in milliseconds. */
	speed: number;
	autoplay: boolean;
	/** How long each stays while it plays, in seconds. */
	interval: number;
};

export const STARS = [ 1, 2, 3, 4, 5 ];

export const part = ( name: string ) =>
	`wp-block-ashlar-testimonial-slider__${ name }`;

export const ratingOf = ( { rating }: Testimonial ) =>
	STARS.find( ( stars ) => String( stars ) === rating ) ?? 0;

export const photoOf = ( item: Testimonial ): ImageValue => ( {
	id: Number( item.imageId ) || undefined,
	url: item.imageUrl,
	alt: item.imageAlt,
	isDecorative: item.imageIsDecorative,
} );
