// The saved table. It is written as a string, row by row, because the editor saves a block many
// times over and React elements for 10,000 cells would take most of a second each time.
import clsx from 'clsx';
import { EDITOR_ONLY_HTML as EDITOR_ONLY } from '../../common/saving/editor-only';
import { isCssLength, lookClasses, lookStyle } from '../../common/table/look';
import { isBlank } from '../../common/text/rich-text';
import type { Attributes } from './attributes';
import { lookHtml } from './cell-look';
import { times } from './grid/grid';
import type { Area, StoredCell } from './grid/shape';
import { measure, sectionsOf } from './grid/stored';

export const SCROLL_CLASS = 'wp-block-ashlar-table__scroll';
export const NOTE_CLASS = 'wp-block-ashlar-table__note';

/** Marks a row whose first column is covered from above, so that CSS can tell what is in that column. */
export const CONTINUED_CLASS = 'is-continued';

export const rootProps = ( attributes: Attributes ) => ( {
	className: clsx( lookClasses( attributes ), {
		'has-fixed-layout': attributes.hasFixedLayout,
		'has-sticky-header': attributes.hasStickyHeader,
		'has-hidden-caption': attributes.isCaptionHidden,
		'is-stacked-on-mobile': attributes.isStacked,
	} ),
	style: lookStyle( attributes ),
} );

export type Scope = 'col' | 'row' | undefined;

export function scopeOf(
	area: Area,
	bodyStart: number,
	hasRowHeaders: boolean
): Scope {
	if ( area.top < bodyStart ) {
		return 'col';
	}
	return hasRowHeaders && area.left === 0 ? 'row' : undefined;
}

export const columnWidth = ( { columnWidths }: Attributes, column: number ) =>
	isCssLength( columnWidths?.[ column ] )
		? columnWidths?.[ column ]
		: undefined;

export function cellHtml( cell: StoredCell, area: Area, role: Scope ): string {
	// An empty header names nothing, and screen readers would stop to say so.
	const scope = role && ! isBlank( cell.content ) ? role : undefined;
	const tag = scope ? 'th' : 'td';
	const span = ( name: string, length: number ) =>
		length > 1 ? ` ${ name }="${ length }"` : '';

	return (
		`<${ tag }` +
		( scope ? ` scope="${ scope }"` : '' ) +
		span( 'colspan', area.right - area.left ) +
		span( 'rowspan', area.bottom - area.top ) +
		lookHtml( cell ) +
		`>${ cell.content }</${ tag }>`
	);
}

export function tableHtml( attributes: Attributes ): string {
	const { hasCaption, caption, note, hasRowHeaders } = attributes;
	const { rows, shape, isTooLarge } = measure( attributes.rows );
	const { bodyStart, footStart } = sectionsOf( attributes );
	const wrap = ( tag: string, html: string, props = '' ) =>
		html && `<${ tag }${ props }>${ html }</${ tag }>`;

	const section = ( from: number, to: number ) => {
		let html = '';
		for ( let top = from; top < to; top++ ) {
			const areas = shape.areas[ top ] ?? [];
			html +=
				areas[ 0 ]?.left === 0
					? '<tr>'
					: `<tr class="${ CONTINUED_CLASS }">`;
			areas.forEach( ( area, index ) => {
				const cell = rows[ top ]?.cells[ index ] ?? { content: '' };
				html += cellHtml(
					cell,
					area,
					scopeOf( area, bodyStart, hasRowHeaders )
				);
			} );
			html += '</tr>';
		}
		return html;
	};

	const columnCount = isTooLarge
		? ( attributes.columnWidths?.length ?? 0 )
		: shape.width;
	const widths = times( columnCount, ( column ) =>
		columnWidth( attributes, column )
	);
	const columns = widths.some( Boolean )
		? widths.map( ( width ) =>
				width ? `<col style="width:${ width }" />` : '<col />'
			)
		: [];

	const footRows = section( footStart, shape.height );
	const isNoteShown =
		attributes.hasFooter && attributes.footerType === 'note';
	const noteRow = isBlank( note )
		? ''
		: wrap(
				'tr',
				wrap(
					'td',
					String( note ),
					shape.width > 1 ? ` colspan="${ shape.width }"` : ''
				),
				` class="${ NOTE_CLASS }"${ isNoteShown ? '' : EDITOR_ONLY }`
			);

	return (
		wrap(
			'caption',
			isBlank( caption ) ? '' : String( caption ),
			hasCaption ? '' : EDITOR_ONLY
		) +
		wrap( 'colgroup', columns.join( '' ) ) +
		wrap( 'thead', section( 0, bodyStart ) ) +
		wrap( 'tbody', section( bodyStart, footStart ) ) +
		wrap(
			'tfoot',
			footRows + noteRow,
			footRows || isNoteShown ? '' : EDITOR_ONLY
		)
	);
}
