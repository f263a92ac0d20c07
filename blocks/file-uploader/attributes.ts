import type { RichTextContent } from '../../toolkit';

/** Its id and size are strings, because they are read from HTML attributes. */
export interface ListedFile {
	id?: string;
	url: string;
	/** In bytes. */
	size?: string;
	name: RichTextContent;
	description: RichTextContent;
}

export type Attributes = {
	files: ListedFile[];
	display: 'list' | 'grid';
	sortBy: 'manual' | 'name' | 'newest' | 'oldest' | 'largest' | 'smallest';
	hasThumbnails: boolean;
	hasSearch: boolean;
	/** 0 shows all files at once. */
	perPage: number;
	allowsMany: boolean;
	/** Groups such as `image`, and MIME types. Empty means all that the site allows. */
	allowedTypes: string[];
};
