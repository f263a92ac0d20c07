// How a cell's look is saved: as data, from which it is read back, and as core's classes or an inline
// style, which show it without the plugin too.
import type { CellLook } from './grid/shape';

const among = ( value: string | undefined, allowed: string[] ) =>
	value && allowed.includes( value ) ? value : undefined;

const soundColor = ( color: string | undefined ) =>
	color && /^(#[\da-f]{3,8}|[\p{L}\p{N}-]+)$/iu.test( color )
		? color
		: undefined;

export interface LookProps {
	className?: string;
	style?: Record< string, string >;
	data: Record< string, string >;
}

/**
 * Gives what a cell's element gets. A value that we would not have written is left out.
 *
 * @param look The cell.
 */
export function lookProps( look: CellLook ): LookProps | undefined {
	if ( ! ( look.align || look.valign || look.background || look.color ) ) {
		return undefined;
	}
	const align = among( look.align, [ 'left', 'center', 'right' ] );
	const valign = among( look.valign, [ 'top', 'middle', 'bottom' ] );
	const classes: string[] = [];
	const props: LookProps = { data: {} };

	if ( align ) {
		classes.push( `has-text-align-${ align }` );
		props.data[ 'data-align' ] = align;
	}
	if ( valign ) {
		props.style = { verticalAlign: valign };
		props.data[ 'data-valign' ] = valign;
	}
	for ( const [ key, property, preset, marker ] of [
		[
			'background',
			'backgroundColor',
			'background-color',
			'has-background',
		],
		[ 'color', 'color', 'color', 'has-text-color' ],
	] as const ) {
		const color = soundColor( look[ key ] );
		if ( ! color ) {
			continue;
		}
		if ( color.startsWith( '#' ) ) {
			props.style = { ...props.style, [ property ]: color };
		} else {
			classes.push( `has-${ color }-${ preset }` );
		}
		classes.push( marker );
		props.data[ `data-${ key }` ] = color;
	}
	return { ...props, className: classes.join( ' ' ) || undefined };
}

/**
 * Gives the same as attributes of HTML, each after a space.
 *
 * @param look The cell.
 */
export function lookHtml( look: CellLook ): string {
	const props = lookProps( look );
	if ( ! props ) {
		return '';
	}
	const style = Object.entries( props.style ?? {} )
		.map(
			( [ name, value ] ) =>
				`${ name.replace( /[A-Z]/, '-$&' ).toLowerCase() }:${ value }`
		)
		.join( ';' );
	return Object.entries( { class: props.className, style, ...props.data } )
		.map( ( [ name, value ] ) =>
			value ? ` ${ name }="${ value }"` : ''
		)
		.join( '' );
}
