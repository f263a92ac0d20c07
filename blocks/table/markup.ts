// The saved table. It is written as a string, row by row, because the editor saves a block many
// times over and React elements for 10,000 cells would take most of a second each time.
import clsx from 'clsx';
import { EDITOR_ONLY_HTML as EDITOR_ONLY } from '../../common/saving/editor-only';
import { withHeaderProps } from '../../common/table/header-color';
import { isCssLength, lookClasses, lookStyle } from '../../common/table/look';
import { isBlank } from '../../common/text/rich-text';
import type { Attributes } from './attributes';
import { lookHtml } from './cell-look';
import { times } from './grid/grid';
import {
	isMarkedHeader,
	scopesOf,
	subheadingsOf,
	type Scope,
} from './grid/headers';
import { kindOf, type Area, type StoredCell } from './grid/shape';
import { measure, sectionsOf } from './grid/stored';

export const SCROLL_CLASS = 'wp-block-ashlar-table__scroll';
export const NOTE_CLASS = 'wp-block-ashlar-table__note';

/** Marks a row whose first column is covered from above, so that CSS can tell what is in that column. */
const CONTINUED_CLASS = 'is-continued';

export const rootProps = ( attributes: Attributes ) =>
	withHeaderProps( attributes.style, {
		className: clsx( lookClasses( attributes ), {
			'has-fixed-layout': attributes.hasFixedLayout,
			'has-sticky-header': attributes.hasStickyHeader,
			'has-hidden-caption': attributes.isCaptionHidden,
			'is-stacked-on-mobile': attributes.isStacked,
		} ),
		style: lookStyle( attributes ),
	} );

/** The server and the page's script know a subheading by this. It starts a `<tbody>` of its own. */
const SUBHEADING_CLASS = 'is-subheading';

export function rowClass(
	areas: Area[],
	isSubheading: boolean
): string | undefined {
	if ( isSubheading ) {
		return SUBHEADING_CLASS;
	}
	return areas[ 0 ]?.left === 0 ? undefined : CONTINUED_CLASS;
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
		( isMarkedHeader( cell ) ? ' data-header="true"' : '' ) +
		( kindOf( cell ) ? ` data-total="${ cell.total }"` : '' ) +
		`>${ cell.content }</${ tag }>`
	);
}

export function tableHtml( attributes: Attributes ): string {
	const { hasCaption, caption, note, hasRowHeaders } = attributes;
	const { rows, shape, isTooLarge } = measure( attributes.rows );
	const { bodyStart, footStart } = sectionsOf( attributes );
	const subheadings = subheadingsOf( attributes );
	const wrap = ( tag: string, html: string, props = '' ) =>
		html && `<${ tag }${ props }>${ html }</${ tag }>`;

	const section = ( from: number, to: number ) => {
		let html = '';
		for ( let top = from; top < to; top++ ) {
			const areas = shape.areas[ top ] ?? [];
			const cells = rows[ top ]?.cells ?? [];
			const isSubheading = subheadings.has( top );
			const className = rowClass( areas, isSubheading );
			html += isSubheading && top > from ? '</tbody><tbody>' : '';
			html += className ? `<tr class="${ className }">` : '<tr>';
			const scopes = scopesOf( cells, areas, {
				isInHead: top < bodyStart,
				isSubheading,
				hasRowHeaders,
			} );
			const isText = attributes.source && ! cells.some( kindOf );
			areas.forEach( ( area, index ) => {
				const cell = cellHtml(
					cells[ index ] ?? { content: '' },
					area,
					scopes[ index ]
				);
				// A source's values are no shortcodes. WordPress would turn the shorter &#91; back.
				html += isText ? cell.replaceAll( '[', '&#091;' ) : cell;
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
