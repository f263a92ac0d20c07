// The options that our table and core's share. Their CSS is in _look.scss.
import type { CSSProperties } from 'react';
import { writeClasses } from '../attributes/class-options';
import { HEADER_NAMES, headerNameIn } from './header-color';

export type HeaderColor = ( typeof HEADER_NAMES )[ number ];

export type TableLook = {
	/** Posts hold these names. A color that is picked goes into `style` instead. */
	headerColor?: HeaderColor;
	/** WordPress's own attribute. See header-color.ts. */
	style?: unknown;
	/** Without it, every cell has borders. */
	borders?: 'rows' | 'none';
	isHeaderCentered?: boolean;
	hasStickyColumn?: boolean;
	/** A CSS length. */
	minCellWidth?: string;
};

export const isCssLength = ( value: unknown ): value is string =>
	typeof value === 'string' && /^(\d*\.)?\d+(px|r?em|%)$/.test( value );

const classesOf = ( prefix: string, values: readonly string[] ) =>
	Object.fromEntries( values.map( ( value ) => [ value, prefix + value ] ) );

/** Mirrored in extensions/table/server/CoreTable.php. */
export const LOOK_CLASSES = {
	headerColor: classesOf( 'ashlar-header-', HEADER_NAMES ),
	borders: classesOf( 'ashlar-borders-', [ 'rows', 'none' ] ),
	isHeaderCentered: 'ashlar-centered-header',
	hasStickyColumn: 'ashlar-sticky-column',
	hasMinCellWidth: 'ashlar-min-cell-width',
};

export const lookClasses = ( look: TableLook ) =>
	writeClasses( '', LOOK_CLASSES, {
		...look,
		headerColor: headerNameIn( look.style ) ? undefined : look.headerColor,
		hasMinCellWidth: isCssLength( look.minCellWidth ),
	} );

export const lookStyle = ( { minCellWidth }: TableLook ): CSSProperties =>
	isCssLength( minCellWidth )
		? { '--ashlar-table-cell-width': minCellWidth }
		: {};
