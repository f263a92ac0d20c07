// The values that the toolkit takes and gives.
import type { RichTextData } from '@wordpress/rich-text';

export type Attributes = Record< string, unknown >;

/** HTML, in either of the forms in which the editor holds it. */
export type RichTextContent = string | RichTextData;

export type ImageValue = {
	/** The attachment. With it WordPress adds `srcset`, dimensions and lazy loading. */
	id?: number;
	url?: string;
	alt?: string;
	/** The slug of an image size. */
	size?: string;
	isDecorative?: boolean;
};

/** A link. It mirrors the saved `<a>`, so that every part can be sourced from the HTML. */
export type LinkValue = {
	text?: RichTextContent;
	/** `href` */
	url?: string;
	target?: string;
	rel?: string;
	/** `data-type`: the post type or taxonomy, for a link to the site's own content. */
	type?: string;
	/** `data-id`: the post or term. */
	id?: string;
};

/** For each option, its class if it is a switch, or the class of each of its values. */
export type ClassOptions = Record< string, string | Record< string, string > >;
