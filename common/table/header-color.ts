// The header's color is kept in the attribute `style`, which both tables have with or without the
// plugin, and which transforms and "Paste styles" carry. Mirrored in extensions/table/server/CoreTable.php.
import clsx from 'clsx';
import type { CSSProperties } from 'react';
import { isRecord } from '../attributes/with-defaults';
import { colorCss } from '../controls/color-css';

const COLOR = /^(#[\da-f]{3,8}|var:preset\|color\|[\p{L}\p{N}-]+)$/iu;

const oursIn = ( style: unknown ) =>
	isRecord( style ) && isRecord( style.ashlar ) ? style.ashlar : {};

/**
 * Reads the color: a preset or a hexadecimal one. Anything else is none.
 *
 * @param style The attribute.
 */
export function headerColorIn( style: unknown ): string | undefined {
	const { header } = oursIn( style );
	return typeof header === 'string' && COLOR.test( header )
		? header
		: undefined;
}

function tidy( values: object ) {
	const set = Object.entries( values ).filter(
		( [ , value ] ) => value !== undefined
	);
	return set.length ? Object.fromEntries( set ) : undefined;
}

export const withHeaderColor = ( style: unknown, header: string | undefined ) =>
	tidy( {
		...( isRecord( style ) && style ),
		ashlar: tidy( { ...oursIn( style ), header } ),
	} );

/**
 * Adds the color to what a table's root element gets.
 *
 * @param style           The attribute.
 * @param props           The element's other props.
 * @param props.className
 * @param props.style
 */
export function withHeaderProps(
	style: unknown,
	props: { className?: string; style?: CSSProperties }
) {
	const color = colorCss( headerColorIn( style ) );
	return color
		? {
				...props,
				className: clsx( props.className, 'ashlar-header-color' ),
				style: { ...props.style, '--ashlar-table-header': color },
			}
		: props;
}
