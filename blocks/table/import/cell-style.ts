// The styles of a workbook's cells, which the library drops. Each format has a reader of its own.
import type { WorkSheet } from '@e965/xlsx';
import type { Align, CellLook, VerticalAlign } from '../grid/shape';
import { keptColors, type Rgb } from '../html/kept-colors';

/** The formats of a text, innermost first. */
export const TAGS = [ 'sup', 'sub', 's', 'em', 'strong' ] as const;

/** What a run's font leaves open is as in its cell's. */
export type Font = Partial< Record< ( typeof TAGS )[ number ], boolean > >;

export interface Style extends Font {
	align?: Align;
	/** Never the bottom: that is where a spreadsheet puts text when nobody has chosen. */
	valign?: VerticalAlign;
	fill?: Rgb;
	text?: Rgb;
	/** OpenDocument keeps the link of a number in its style. */
	link?: string;
}

export const sheetStyles = new WeakMap<
	WorkSheet,
	( row: number, column: number ) => Style | undefined
>();

/** The styles of a sheet in XLSX or XLS. A cell that the file leaves out has its row's, or else its column's. */
export interface Placed {
	cells: ( Style | undefined )[][];
	rows: ( Style | undefined )[];
	columns: { first: number; last: number; style?: Style }[];
}

/**
 * Gives a sheet an empty set of styles, for its reader to fill.
 *
 * @param sheet The sheet.
 */
export function placeStyles( sheet: WorkSheet | undefined ): Placed {
	const placed: Placed = { cells: [], rows: [], columns: [] };
	sheetStyles.set(
		sheet ?? {},
		( row, column ) =>
			placed.cells[ row ]?.[ column ] ??
			placed.rows[ row ] ??
			placed.columns.find(
				( { first, last } ) => first <= column && column <= last
			)?.style
	);
	return placed;
}

/** Excel's numbered colors, where a workbook has none of its own. The first eight are there twice. */
export const PALETTE = (
	'000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff '.repeat( 2 ) +
	'800000 008000 000080 808000 800080 008080 c0c0c0 808080 9999ff 993366 ffffcc ccffff 660066 ff8080 0066cc ccccff ' +
	'000080 ff00ff ffff00 00ffff 800080 800000 008080 0000ff 00ccff ccffff ccffcc ffff99 99ccff ff99cc cc99ff ffcc99 ' +
	'3366ff 33cccc 99cc00 ffcc00 ff9900 ff6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333'
).split( ' ' );

/**
 * Gives the look of a cell in a style.
 *
 * @param style  The style.
 * @param hasInk Whether the cell shows its text's color. An empty one does not, and a link has the theme's.
 */
export const lookOf = ( style: Style, hasInk: boolean ): CellLook => ( {
	...( style.align && { align: style.align } ),
	...( style.valign && { valign: style.valign } ),
	...keptColors( style.fill, hasInk ? style.text : undefined ),
} );
