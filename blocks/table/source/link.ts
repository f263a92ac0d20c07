import { isBlank } from '../../../common/text/rich-text';
import type { Attributes } from '../attributes';
import { fill } from './fill';
import { sourceHeight } from './lock';
import type { Copy, Source } from './types';

/**
 * Gives the change that links a table. It keeps its own caption, note and totals.
 *
 * @param  before             The block's attributes.
 * @param  source             The source.
 * @param  copy               What the server has read from it.
 * @param  preview            What the author has seen.
 * @param  preview.title      The file's title.
 * @param  preview.headerRows How many of its rows are the header.
 * @param  locale             The site's language.
 * @throws {Error} `TooManyCells`.
 */
export function link(
	before: Attributes,
	source: Source,
	copy: Copy,
	{ title, headerRows }: { title: string; headerRows: number },
	locale: string
): Partial< Attributes > {
	const { cells, ...stamp } = copy;
	const totals = before.rows.length - sourceHeight( before.rows );
	const hasFooterRows = before.hasFooter && before.footerType === 'rows';
	return {
		...fill( before, cells, locale, {
			hasColumnHeaders: headerRows > 0,
			headerRows: headerRows || 1,
			// The footer of other data says nothing of this file's last rows.
			...( hasFooterRows &&
				! before.source && {
					hasFooter: totals > 0,
					footerRows: totals || 1,
				} ),
		} ),
		...( title &&
			isBlank( before.caption ) && { hasCaption: true, caption: title } ),
		source: { ...source, interval: before.source?.interval, ...stamp },
	};
}
