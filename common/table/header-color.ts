// The header's color is kept in the attribute `style`, which both tables have with or without the
// plugin, and which transforms and "Paste styles" carry. Mirrored in extensions/table/server/CoreTable.php.
import clsx from 'clsx';
import type { CSSProperties } from 'react';
import { ownStyle, withOwnStyle } from '../attributes/own-style';
import { colorCss } from '../controls/color-css';

const COLOR = /^(#[\da-f]{3,8}|var:preset\|color\|[\p{L}\p{N}-]+)$/iu;

export const HEADER_NAMES = [
	'primary',
	'dark',
	'light',
	'success',
	'warning',
] as const;

export const headerNameIn = ( style: unknown ) =>
	HEADER_NAMES.find( ( name ) => name === ownStyle( style ).header );

/**
 * Reads the color: a preset or a hexadecimal one. Anything else is none.
 *
 * @param style The attribute.
 */
export function headerColorIn( style: unknown ): string | undefined {
	const { header } = ownStyle( style );
	return typeof header === 'string' && COLOR.test( header )
		? header
		: undefined;
}

export const withHeaderColor = ( style: unknown, header: string | undefined ) =>
	withOwnStyle( style, { header } );

// The attributes of a table that has a name in `headerColor`, with that in `style`.
export const withNameMoved = ( {
	style,
	headerColor,
}: {
	style?: unknown;
	headerColor?: string;
} ) => ( {
	headerColor: undefined,
	style: withHeaderColor(
		style,
		headerColorIn( style ) ?? headerNameIn( style ) ?? headerColor
	),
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
	const name = color ? 'color' : headerNameIn( style );
	return name
		? {
				...props,
				className: clsx( props.className, `ashlar-header-${ name }` ),
				style: { ...props.style, '--ashlar-table-header': color },
			}
		: props;
}
