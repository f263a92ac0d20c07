import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import type { PointerEvent } from 'react';
import { times } from '../../grid/grid';
import { areaAt } from '../../grid/shape';
import { startDrag } from './drag';
import type { HandleProps } from './line-handle';
import { cellIn } from './use-frame';

/** The narrowest that a drag makes a column, in pixels. */
const NARROWEST = 32;

// The border between a cell and its neighbor. What one column gains the other gives, so no other border
// moves. Widths are percentages, which hold on any screen. The sidebar sets them by keyboard.
export function Resizer( {
	editor,
	frame,
	area,
	cell,
	side,
}: HandleProps & { side: -1 | 1 } ) {
	const { shape, getAttributes, commit } = editor;
	const { box, isRtl } = frame;
	const first = side < 0 ? area.left - 1 : area.right - 1;
	const pair = [ first, first + 1 ].map( ( column ) =>
		areaAt( shape, { row: area.top, column } )
	);
	if (
		first < 0 ||
		first + 1 >= shape.width ||
		pair.some( ( { left, right } ) => right - left > 1 )
	) {
		return null;
	}

	function store( widths: string[] ) {
		const all = times(
			shape.width,
			( column ) =>
				widths[ column - first ] ??
				getAttributes().columnWidths?.[ column ] ??
				''
		);
		commit( { columnWidths: all.some( Boolean ) ? all : undefined } );
		speak( __( 'Column widths changed.', 'ashlar-blocks' ) );
	}

	function press( event: PointerEvent< HTMLElement > ) {
		const [ before, after ] = pair.map(
			( each ) => cellIn( box, each )?.getBoundingClientRect().width
		);
		const whole = box.firstElementChild?.getBoundingClientRect().width;
		if ( event.button || ! before || ! after || ! whole ) {
			return;
		}
		const columns = [
			...box.querySelectorAll< HTMLElement >(
				':scope > table > colgroup > col'
			),
		].slice( first, first + 2 );
		const old = columns.map( ( { style } ) => style.width );
		const show = ( widths: string[] ) =>
			columns.forEach( ( { style }, index ) => {
				style.width = widths[ index ] ?? '';
			} );
		const { clientX } = event;
		let widths = old;
		startDrag( event, {
			onMove( { x } ) {
				const gain = Math.max(
					NARROWEST - before,
					Math.min(
						isRtl ? clientX - x : x - clientX,
						after - NARROWEST
					)
				);
				widths = [ before + gain, after - gain ].map(
					( width ) =>
						`${ Math.round( ( width / whole ) * 1000 ) / 10 }%`
				);
				show( widths );
			},
			onEnd( isDropped ) {
				show( old );
				if ( isDropped ) {
					store( widths );
				}
			},
		} );
	}

	return (
		<div
			className="ashlar-table-resizer"
			aria-hidden
			title={ __(
				'Drag to set the width, or double-click to reset it',
				'ashlar-blocks'
			) }
			style={ {
				top: cell.top,
				left: side < 0 === isRtl ? cell.right : cell.left,
				height: cell.bottom - cell.top,
			} }
			onPointerDown={ press }
			onDoubleClick={ () => store( [ '', '' ] ) }
		/>
	);
}
