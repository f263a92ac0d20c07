// The options that our table and core's share. Their CSS is in _look.scss.
import type { CSSProperties } from 'react';

export type HeaderColor = 'primary' | 'dark' | 'light' | 'success' | 'warning';

export type TableLook = {
	headerColor?: HeaderColor;
	/** Without it, every cell has borders. */
	borders?: 'rows' | 'none';
	isHeaderCentered?: boolean;
	hasStickyColumn?: boolean;
	/** A CSS length. */
	minCellWidth?: string;
};

export const isCssLength = ( value: unknown ): value is string =>
	typeof value === 'string' && /^\d*\.?\d+(px|r?em|%)$/.test( value );

export const lookClasses = ( look: TableLook ): string[] =>
	[
		look.headerColor && `ashlar-header-${ look.headerColor }`,
		look.borders && `ashlar-borders-${ look.borders }`,
		look.isHeaderCentered && 'ashlar-centered-header',
		look.hasStickyColumn && 'ashlar-sticky-column',
		isCssLength( look.minCellWidth ) && 'ashlar-min-cell-width',
	].filter( ( name ) => typeof name === 'string' );

export const lookStyle = ( { minCellWidth }: TableLook ): CSSProperties =>
	isCssLength( minCellWidth )
		? { '--ashlar-table-cell-width': minCellWidth }
		: {};
