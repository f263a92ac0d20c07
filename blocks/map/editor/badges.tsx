// Mirrors blocks/map/server/Badges.php.
import type { CSSProperties } from 'react';
import { hasImage } from '../../../common/image/image-value';
import { own } from '../../../common/attributes/records';
import { colorOf, type Attributes, type Entry } from '../attributes';
import { part } from '../markup';
import symbols from '../symbols/lucide.txt';

/** Each further color has other corners, so that color is never the only difference. A bit is a square corner. */
const CORNERS = [ 0, 15, 5, 3, 12, 10, 9, 6, 1, 2, 4, 8, 7, 11, 13, 14 ];

export interface BadgeProps {
	/** As CSS, without custom properties: the map's frame has none. */
	color?: string;
	corners?: number;
	text?: string;
	symbol?: string;
	url?: string;
}

export const isSymbol = ( name = '' ) => !! own( symbols, name );

/**
 * Works out each entry's badge: the routes' and areas', and then the places'.
 *
 * @param attributes The block's attributes.
 * @param cssOf      Gives a stored color as CSS.
 */
export function badgesOf(
	attributes: Attributes,
	cssOf: ( color?: string ) => string | undefined
): BadgeProps[] {
	const { shapes, markers, textPosition } = attributes;
	const isNumbered = textPosition !== 'popup' && markers.length > 1;
	const looks = new Map< string | undefined, BadgeProps >();
	function lookOf( entry: Entry ): BadgeProps {
		const color = entry.color && colorOf( entry );
		const look = looks.get( color || undefined ) ?? {
			color: cssOf( color ),
			corners: CORNERS[ looks.size % CORNERS.length ],
		};
		looks.set( color || undefined, look );
		return look;
	}
	const letter = ( turn: number ) =>
		String.fromCharCode( 65 + ( turn % 26 ) );

	return [
		...shapes.map( ( shape, turn ) => ( {
			...lookOf( shape ),
			text:
				( turn < 26 ? '' : letter( Math.floor( turn / 26 ) - 1 ) ) +
				letter( turn ),
		} ) ),
		...markers.map( ( marker, turn ) => {
			const { symbol, iconUrl } = marker;
			const { color, corners } = lookOf( marker );
			if ( hasImage( { url: iconUrl } ) ) {
				return { color, corners, url: iconUrl };
			}
			if ( isSymbol( symbol ) ) {
				return { color, corners, symbol };
			}
			const hasNumber =
				symbol === 'number' || ( isNumbered && symbol !== 'dot' );
			return {
				color,
				corners,
				text: hasNumber ? String( turn + 1 ) : undefined,
			};
		} ),
	];
}

export const Drawing = ( { name }: { name: string } ) => (
	<svg viewBox="0 0 24 24" aria-hidden>
		<path d={ symbols[ name ]?.path } />
	</svg>
);

export function Badge( { color, corners = 0, text, symbol, url }: BadgeProps ) {
	const style: CSSProperties & Record< string, unknown > = {
		'--ashlar-map-marker': color,
		borderRadius: [ 1, 2, 4, 8 ]
			.map( ( bit ) =>
				Math.floor( corners / bit ) % 2 ? '3px' : '15px'
			)
			.join( ' ' ),
	};
	return (
		<span className={ part( 'badge' ) } style={ style } aria-hidden>
			{ url && <img src={ url } alt="" /> }
			{ symbol && <Drawing name={ symbol } /> }
			{ text }
		</span>
	);
}
