// The reply of GET /ashlar/v1/posts/<id>/blocks. Its JSON Schema is includes/Structured/schema.json.

export interface BlocksReply {
	blocks: StructuredBlock[];
}

export interface StructuredBlock {
	name: string;
	attributes: Record< string, unknown >;
	/** The block's own HTML, without its children's. */
	markup: string;
	media: StructuredMedia[];
	children: StructuredBlock[];
	/** Why an attribute is missing, by its name. */
	unreadable?: Record< string, string >;
}

export interface StructuredMedia {
	id: number;
	url: string;
	alt: string;
	/** A MIME type. */
	type: string;
	width: number | null;
	height: number | null;
	sizes: { name: string; url: string; width: number; height: number }[];
}
