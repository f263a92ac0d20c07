import { textNodes } from '../content/dom';
import type { CellLook, StoredCell } from '../grid/shape';
import { keptColors, type Rgb } from './kept-colors';
import type { StyleReader } from './style-reader';

// Only the browser knows the names of colors, and only in a document that it shows.
function computed( css: string ): string {
	const probe = document.createElement( 'i' );
	probe.style.backgroundColor = css;
	document.head.append( probe );
	const { backgroundColor } = window.getComputedStyle( probe );
	probe.remove();
	return backgroundColor;
}

// A translucent color is taken as it looks on white.
function toRgb( css: string ): Rgb | undefined {
	if ( ! css || /inherit|current|var\(/i.test( css ) ) {
		return undefined;
	}
	let color = css.startsWith( 'rgb' )
		? css
		: computed( css.replace( /^[\da-f]{6}$/i, '#$&' ) );
	// A color such as `oklch()` stays in its own space unless it is mixed, and then has levels up to 1.
	const isWide = ! color.startsWith( 'rgb' );
	if ( isWide ) {
		color = computed( `color-mix(in srgb, ${ color }, ${ color })` );
	}
	const numbers = color.match( /-?[\d.]+(e-?\d+)?/g )?.map( Number ) ?? [];
	const share = ( number: number ) =>
		Math.min( Math.max( number || 0, 0 ), 1 );
	const alpha = share( numbers[ 3 ] ?? 1 );
	return numbers.length < 3 || ! alpha
		? undefined
		: numbers
				.slice( 0, 3 )
				.map(
					( level ) =>
						255 *
						( share( isWide ? level : level / 255 ) * alpha +
							1 -
							alpha )
				);
}

/** What an element sets, or has from those around it in its table. */
interface Said {
	align?: string;
	valign?: string;
	fill?: Rgb;
	text?: Rgb;
}

const among = < Value extends string >( said = '', ...values: Value[] ) =>
	values.find( ( value ) => said.toLowerCase().endsWith( value ) );

/**
 * Gives a function that reads a cell's alignment and colors.
 *
 * @param table   The cells' table.
 * @param styleOf Reads its styles.
 */
export function lookReader( table: HTMLElement, styleOf: StyleReader ) {
	const colors = new Map< string, Rgb | undefined >();
	const colorOf = ( css: string ) =>
		colors.has( css )
			? colors.get( css )
			: colors.set( css, toRgb( css ) ).get( css );
	const known = new Map< HTMLElement, Said >();

	function saidBy( element: HTMLElement | null ): Said {
		let said = element ? known.get( element ) : {};
		if ( element && ! said ) {
			const outer =
				element === table ? {} : saidBy( element.parentElement );
			const own = ( property: string, name: string ) =>
				styleOf( element, property ) ||
				// A table's `align` places the table.
				( ! ( name === 'align' && element.localName === 'table' ) &&
					element.getAttribute( name ) ) ||
				'';
			said = {
				align:
					element.dataset?.align ||
					own( 'text-align', 'align' ) ||
					/has-text-align-(\w+)/.exec( element.className )?.[ 1 ] ||
					outer.align,
				valign: own( 'vertical-align', 'valign' ) || outer.valign,
				fill:
					colorOf( own( 'background-color', 'bgcolor' ) ) ??
					outer.fill,
				text: colorOf( own( 'color', 'color' ) ) ?? outer.text,
			};
			known.set( element, said );
		}
		return said ?? {};
	}

	return ( cell: HTMLElement ): CellLook & Pick< StoredCell, 'header' > => {
		const said = saidBy( cell );
		const { classList, dataset } = cell;
		// Word processors align each paragraph and color each word. A link has the theme's color.
		const parents = textNodes( cell )
			.filter( ( { data } ) => data.trim() )
			.map( ( { parentElement } ) => parentElement );
		function shared< Key extends keyof Said >(
			key: Key,
			elements = parents
		) {
			const values = elements.map(
				( element ) => saidBy( element )[ key ]
			);
			return new Set( values.map( String ) ).size === 1
				? values[ 0 ]
				: said[ key ];
		}
		const words = parents.filter(
			( parent ) => ! parent?.closest( 'a[href]' )
		);
		const isOnlyLinks = parents.length && ! words.length;
		// Our own cells say which preset they have.
		const ours = {
			background:
				classList.contains( 'has-background' ) && dataset.background,
			color: classList.contains( 'has-text-color' ) && dataset.color,
		};
		const look = {
			align: among( shared( 'align' ), 'left', 'center', 'right' ),
			valign: among(
				said.valign?.replace( 'center', 'middle' ),
				'top',
				'middle',
				'bottom'
			),
			header: among( dataset.header, 'true' ),
			...( ours.background || ours.color
				? ours
				: keptColors(
						said.fill,
						isOnlyLinks ? undefined : shared( 'text', words )
					) ),
		};
		return Object.fromEntries(
			Object.entries( look ).filter( ( [ , value ] ) => value )
		);
	};
}
