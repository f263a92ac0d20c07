import { store as editorStore } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { memo } from '@wordpress/element';
import type { RefObject } from 'react';
import { insertLine, type Axis } from '../../grid/lines';
import type { Area } from '../../grid/shape';
import { lineWording } from '../line-wording';
import type { TableEditor } from '../use-table-editor';
import { useListeners } from '../use-listeners';
import { LineHandle } from './line-handle';
import { Resizer } from './resizer';
import { useFrame } from './use-frame';

interface Props {
	editor: TableEditor;
	boxRef: RefObject< HTMLElement >;
	/** The cell that the pointer was last over, or else the one with the caret. */
	area: Area;
	widths: string[] | undefined;
}

function AddButton( {
	editor,
	axis,
	left,
	top,
}: {
	editor: TableEditor;
	axis: Axis;
	left: number;
	top: number;
} ) {
	const words = lineWording( axis, 1 );
	const at = axis === 'row' ? editor.footStart : editor.shape.width;
	return (
		<button
			type="button"
			tabIndex={ -1 }
			className="ashlar-table-add"
			aria-label={ words.add }
			title={ words.add }
			style={ { left, top } }
			onClick={ () =>
				editor.run( {
					change: ( table ) => insertLine( table, axis, at ),
					announce: words.inserted,
					select: { anchor: { row: 0, column: 0, [ axis ]: at } },
				} )
			}
		/>
	);
}

// What the pointer can do at a table's edges. They lie over it, so they take no room and move no cell.
export const Handles = memo( function MemoHandles( {
	editor,
	boxRef,
	area,
	widths,
}: Props ) {
	// As core's toolbar, they give way while the author types. Following each key would cost a frame.
	const isTyping = useSelect(
		( select ) => select( editorStore ).isTyping(),
		[]
	);
	const frame = useFrame( boxRef, area, widths, isTyping );
	// The caret stays in the table, and the editor starts no drag or selection of blocks.
	const ref = useListeners( {
		mousedown( event ) {
			event.preventDefault();
			event.stopPropagation();
		},
	} );
	if ( ! frame ) {
		return null;
	}
	const { table, cell, end } = frame;
	const props = cell && { editor, frame, area, cell };

	return (
		<div
			ref={ ref }
			className="ashlar-table-handles"
			style={ { opacity: isTyping ? 0 : undefined } }
		>
			{ props && (
				<>
					<Resizer { ...props } side={ -1 } />
					<Resizer { ...props } side={ 1 } />
				</>
			) }
			{ props && ! editor.isLinked && (
				<>
					<LineHandle { ...props } axis="row" />
					<LineHandle { ...props } axis="column" />
				</>
			) }
			{ ! editor.isLinked && (
				<>
					<AddButton
						editor={ editor }
						axis="row"
						left={ ( table.left + table.right ) / 2 }
						top={ table.bottom }
					/>
					<AddButton
						editor={ editor }
						axis="column"
						left={ end }
						top={ table.top + 20 }
					/>
				</>
			) }
		</div>
	);
} );
