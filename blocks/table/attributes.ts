import type { TableLook } from '../../common/table/look';
import type { RichTextContent } from '../../toolkit';
import type { StoredRow } from './grid/shape';
import type { Source } from './source/types';

/**
 * Header and footer are roles of the first and last rows, not lists of their own, so switching them
 * moves no text. A count is kept while its switch is off.
 */
export type Structure = {
	rows: StoredRow[];
	hasColumnHeaders: boolean;
	headerRows: number;
	hasRowHeaders: boolean;
	hasFooter: boolean;
	footerType: 'rows' | 'note';
	footerRows: number;
	columnWidths?: string[];
	/** How each column sorts, or '' where that is guessed. */
	columnTypes?: string[];
	/** `ascending` or `descending` for the column of the first order, `none` for one that does not sort. */
	columnOrders?: string[];
	/** `list` or `range` for a column that visitors can filter by. */
	columnFilters?: string[];
};

export type Attributes = Structure &
	TableLook & {
		className?: string;
		hasCaption: boolean;
		isCaptionHidden: boolean;
		caption?: RichTextContent;
		note?: RichTextContent;
		source?: Source;
		hasFixedLayout: boolean;
		hasStickyHeader: boolean;
		isStacked: boolean;
		sortable: boolean;
		searchable: boolean;
		/** The rows on a page. 0 for all. */
		pageSize: number;
		downloadable: boolean;
		printable: boolean;
		hasShareableView: boolean;
	};
