import { useState } from '@wordpress/element';
import clsx from 'clsx';
import type { PointerEvent } from 'react';
import type { Axis } from '../../grid/lines';
import { moveLines, moveTest } from '../../grid/move-lines';
import { areaAt, type Area } from '../../grid/shape';
import { readTable } from '../../grid/stored';
import { lineWording } from '../line-wording';
import { linesOf, selectAndSay, wholeLines } from '../selecting';
import { slotOf } from '../slot-of';
import { areaOf, shifted, type Selection } from '../use-selection';
import type { TableEditor } from '../use-table-editor';
import { scrollsAround, startDrag, type Point } from './drag';
import { placeOf, type Box, type Frame } from './use-frame';

export interface HandleProps {
	editor: TableEditor;
	frame: Frame;
	/** The cell that it belongs to, and where that is. */
	area: Area;
	cell: Box;
}

const between = ( low: number, value: number, high: number ) =>
	Math.max( low, Math.min( value, high ) );

// The drawn cells, with their areas.
const cellsOf = ( { frame, editor }: HandleProps ) =>
	[ ...frame.box.querySelectorAll( '[data-slot]' ) ].flatMap( ( element ) => {
		const slot = slotOf( element );
		return slot ? { element, area: areaAt( editor.shape, slot ) } : [];
	} );

/**
 * Finds the border between rows or columns that is nearest to the pointer, of those that a drop may go to.
 *
 * @param props     The handle's.
 * @param axis      Which of the two.
 * @param at        The pointer.
 * @param isAllowed Tests a border, by the line after it.
 * @return That line, and the border's place.
 */
function nearestBorder(
	props: HandleProps,
	axis: Axis,
	at: Point,
	isAllowed: ( line: number ) => boolean
) {
	const { box, isRtl } = props.frame;
	const [ first, second ] = isRtl
		? ( [ 'right', 'left' ] as const )
		: ( [ 'left', 'right' ] as const );
	const sides =
		axis === 'row' ? ( [ 'top', 'bottom' ] as const ) : [ first, second ];
	const seen = new Set< number >();
	let best;
	for ( const { element, area } of cellsOf( props ) ) {
		for ( const [ index, side ] of sides.entries() ) {
			const line = linesOf( area, axis )[ index ] ?? 0;
			if ( seen.has( line ) ) {
				continue;
			}
			seen.add( line );
			const gap = Math.abs(
				element.getBoundingClientRect()[ side ] -
					( axis === 'row' ? at.y : at.x )
			);
			if ( ( ! best || gap < best.gap ) && isAllowed( line ) ) {
				best = { line, gap, place: placeOf( element, box )[ side ] };
			}
		}
	}
	return best;
}

// Selects a row or column, and drags it elsewhere. The toolbar's menus do both by keyboard.
export function LineHandle( props: HandleProps & { axis: Axis } ) {
	const { editor, axis, area, cell, frame } = props;
	const { box, table, start } = frame;
	const [ drop, setDrop ] = useState< number >();
	const [ first, last ] = linesOf( area, axis );
	const [ selectedFrom, selectedTo ] = linesOf( editor.selection.area, axis );
	const isSelected =
		editor.selection.axis === axis &&
		selectedFrom <= first &&
		last <= selectedTo;

	function selectionFor( isExtended: boolean ): Selection {
		const own = wholeLines( area, axis );
		if ( isExtended ) {
			return { ...own, anchor: editor.selection.anchor };
		}
		return isSelected ? editor.selection.wanted : own;
	}

	function press( event: PointerEvent< HTMLElement > ) {
		if ( event.button ) {
			return;
		}
		const selection = selectionFor( event.shiftKey );
		selectAndSay( editor, selection, 'end' );

		const [ from, to ] = linesOf( areaOf( editor.shape, selection ), axis );
		const distanceTo = ( line: number ) => line - between( from, line, to );
		const { rows } = editor.getAttributes();
		let canMove: ReturnType< typeof moveTest > | undefined;
		let distance = 0;
		startDrag( event, {
			scrolls: scrollsAround( box ).slice( 0, axis === 'row' ? 2 : 1 ),
			onMove( at ) {
				const test = ( canMove ??= moveTest(
					readTable( editor.getAttributes() ),
					axis,
					from,
					to
				) );
				const border = nearestBorder(
					props,
					axis,
					at,
					( line ) =>
						! distanceTo( line ) || test( distanceTo( line ) )
				);
				distance = border ? distanceTo( border.line ) : 0;
				setDrop( distance ? border?.place : undefined );
			},
			onEnd( isDropped ) {
				setDrop( undefined );
				if (
					isDropped &&
					distance &&
					rows === editor.getAttributes().rows
				) {
					editor.run( {
						change: ( now ) =>
							moveLines( now, axis, from, to, distance ),
						announce: lineWording( axis, to - from ).moved,
						select: shifted( selection, axis, distance ),
					} );
				}
			},
		} );
	}

	const isRow = axis === 'row';
	const label = lineWording( axis, last - first ).select;
	return (
		<>
			<button
				type="button"
				tabIndex={ -1 }
				className={ clsx(
					'ashlar-table-handle',
					`is-${ axis }`,
					isSelected && 'is-on'
				) }
				aria-label={ label }
				title={ label }
				style={
					isRow
						? { left: start, top: ( cell.top + cell.bottom ) / 2 }
						: {
								left: ( cell.left + cell.right ) / 2,
								top: table.top,
							}
				}
				onPointerDown={ press }
				// A screen reader clicks without pressing.
				onClick={ ( { detail } ) =>
					detail ||
					selectAndSay( editor, selectionFor( false ), 'end' )
				}
			/>
			{ drop !== undefined && (
				<div
					className="ashlar-table-drop"
					style={
						isRow
							? {
									top: drop,
									left: table.left,
									width: table.right - table.left,
								}
							: {
									top: table.top,
									left: drop,
									height: table.bottom - table.top,
								}
					}
				/>
			) }
		</>
	);
}
