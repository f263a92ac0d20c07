// Programs copy more than they show, and describe some of it as what it is not.
import { layOut, MAX_CELLS, type Area } from '../grid/shape';
import { styleReader, type StyleReader } from '../html/style-reader';

/**
 * A browser drops Office's own properties from a style, so they are looked for in its text.
 * @param element
 * @param pattern
 */
const says = ( element: Element, pattern: RegExp ) =>
	pattern.test( element.getAttribute( 'style' ) ?? '' );

// Excel lets text that overflows, and runs of empty cells, span their neighbors.
const isFalseMerge = ( cell: Element ) =>
	says( cell, /mso-ignore:\s*(col|row)span/i );

// Builds the rows again from the slots that show, so that a merged cell shrinks and nothing shifts.
function rebuild(
	rows: HTMLTableRowElement[],
	hiddenColumns: boolean[],
	isHidden: ( element: HTMLElement ) => boolean
) {
	// A hidden cell takes no slot, unless it is hidden with its column.
	const cells = rows.map( ( row ) =>
		[ ...row.cells ].filter(
			( cell ) => hiddenColumns.includes( true ) || ! isHidden( cell )
		)
	);
	const { areas, slots } = layOut(
		cells.map( ( row ) => ( {
			cells: row.map( ( cell ) => ( {
				content: '',
				colspan: cell.getAttribute( 'colspan' ) ?? '',
				rowspan: cell.getAttribute( 'rowspan' ) ?? '',
			} ) ),
		} ) ),
		MAX_CELLS
	);
	const all = cells.flat();
	const waiting = new Map<
		Area | undefined,
		HTMLTableCellElement | undefined
	>( areas.flat().map( ( area, index ) => [ area, all[ index ] ] ) );
	const placed = new Set< Area >();
	const hiddenRows = rows.map( isHidden );
	const shown = ( hidden: boolean[], from: number, to: number ) =>
		to - from - hidden.slice( from, to ).filter( Boolean ).length;

	rows.forEach( ( row, top ) => {
		row.replaceChildren();
		slots[ top ]?.forEach( ( area, left ) => {
			const cell = waiting.get( area );
			if (
				! area ||
				! cell ||
				hiddenRows[ top ] ||
				hiddenColumns[ left ]
			) {
				return;
			}
			if ( isFalseMerge( cell ) ) {
				cell.colSpan = cell.rowSpan = 1;
				row.append(
					top === area.top && left === area.left
						? cell
						: cell.cloneNode()
				);
			} else if ( ! placed.has( area ) ) {
				placed.add( area );
				cell.colSpan = shown( hiddenColumns, area.left, area.right );
				cell.rowSpan = shown( hiddenRows, area.top, area.bottom );
				row.append( cell );
			}
		} );
	} );
}

// Text for screen readers, and keys to sort by. Where a cell has no other text, it stands for an icon.
function dropUnseen( body: HTMLElement, styleOf: StyleReader ) {
	const isUnseen = ( element: HTMLElement ) =>
		/^rect\(([01](px)?[, ]*){4}\)/.test( styleOf( element, 'clip' ) ) ||
		/^inset\((50|100)%\)/.test( styleOf( element, 'clip-path' ) ) ||
		parseFloat( styleOf( element, 'opacity' ) ) === 0 ||
		// What is inside may have a size of its own.
		( ! element.children.length &&
			parseFloat( styleOf( element, 'font-size' ) ) === 0 );

	for ( const element of body.querySelectorAll< HTMLElement >(
		'td *, th *'
	) ) {
		if (
			isUnseen( element ) &&
			element.closest( 'td, th' )?.textContent?.trim() !==
				element.textContent?.trim()
		) {
			element.remove();
		}
	}
}

// Fields and WordPress's pictures of emoji show text that they do not hold.
function spellOut( body: HTMLElement ) {
	for ( const field of body.querySelectorAll( 'input' ) ) {
		if ( /^(checkbox|radio)$/.test( field.type ) ) {
			field.replaceWith( field.checked ? '☑' : '☐' );
		} else if ( /^(text|number|email|tel|url)$/.test( field.type ) ) {
			field.replaceWith( field.value );
		}
	}
	for ( const emoji of body.querySelectorAll< HTMLImageElement >(
		'img.emoji[alt], img.wp-smiley[alt]'
	) ) {
		emoji.replaceWith( emoji.alt );
	}
}

/**
 * Takes out of copied HTML what its source did not show: hidden text, rows and columns, readings, and merges that are none.
 *
 * @param  body The copy, which is changed.
 * @throws {Error} `TooManyCells`.
 */
export function keepShown( body: HTMLElement ): void {
	const styleOf = styleReader( body.ownerDocument );
	const isHidden = ( element: HTMLElement ) =>
		element.matches( '[hidden], rt, rp' ) ||
		styleOf( element, 'display' ) === 'none' ||
		styleOf( element, 'visibility' ) === 'collapse' ||
		says( element, /mso-hide:\s*all/i );

	for ( const table of body.querySelectorAll( 'table' ) ) {
		const hiddenColumns = [
			...table.querySelectorAll< HTMLTableColElement >(
				':scope > colgroup, :scope > * > col'
			),
		].flatMap( ( column ) =>
			// A group without columns stands for its own span.
			Array< boolean >( column.children.length ? 0 : column.span ).fill(
				isHidden( column ) ||
					isHidden( column.closest( 'colgroup' ) ?? column )
			)
		);
		for ( const group of table.querySelectorAll< HTMLTableSectionElement >(
			':scope > thead, :scope > tbody, :scope > tfoot'
		) ) {
			rebuild( [ ...group.rows ], hiddenColumns, isHidden );
		}
	}
	for ( const element of body.querySelectorAll< HTMLElement >(
		':not(style)'
	) ) {
		// An invisible cell keeps its place.
		if ( isHidden( element ) && ! element.matches( 'td, th' ) ) {
			element.remove();
		} else if (
			isHidden( element ) ||
			styleOf( element, 'visibility' ) === 'hidden'
		) {
			element.replaceChildren();
		}
	}
	dropUnseen( body, styleOf );
	spellOut( body );
}
