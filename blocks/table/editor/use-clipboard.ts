import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import { useListeners } from './use-listeners';
import { readClipboard, writeClipboard } from '../exchange/clipboard';
import { clearCells } from '../grid/cells';
import { crop } from '../grid/grid';
import { pasteCells } from '../grid/paste';
import { assemble } from '../grid/source';
import { readTable } from '../grid/stored';
import { slotOf } from './slot-of';
import type { TableEditor } from './use-table-editor';

// Otherwise the cell's text and the editor would each handle the event as well.
function take( event: Event ) {
	event.preventDefault();
	event.stopPropagation();
}

/**
 * Copies, cuts and pastes ranges. Anything that is not a range is left to the text and the editor.
 *
 * @param editor The table's editor.
 */
export function useClipboard( editor: TableEditor ) {
	const { area, isRange } = editor.selection;

	function copy( event: ClipboardEvent ): boolean {
		if ( ! isRange || ! slotOf( event.target ) ) {
			return false;
		}
		take( event );
		const { html, text } = writeClipboard(
			crop( readTable( editor.getAttributes() ).grid, area )
		);
		event.clipboardData?.setData( 'text/html', html );
		event.clipboardData?.setData( 'text/plain', text );
		return true;
	}

	return useListeners( {
		copy( event ) {
			if ( copy( event ) ) {
				speak( __( 'Cells copied.', 'ashlar-blocks' ) );
			}
		},

		cut( event ) {
			if ( copy( event ) ) {
				editor.run( {
					change: ( table ) => clearCells( table, area ),
					announce: __( 'Cells cut.', 'ashlar-blocks' ),
				} );
			}
		},

		paste( event ) {
			const isEmpty = editor.shape.width === 0;
			const read = ( type: string ) =>
				event.clipboardData?.getData( type ) ?? '';
			const source =
				( isEmpty || slotOf( event.target ) ) &&
				readClipboard( read( 'text/html' ), read( 'text/plain' ) );
			if ( ! source ) {
				return;
			}
			take( event );

			if ( isEmpty ) {
				// Spreadsheets mark no header, and their first row nearly always is one.
				editor.replace( {
					...source,
					leadingHeaders:
						source.leadingHeaders ||
						Number( ! source.head?.length ),
				} );
				return;
			}
			const at = { row: area.top, column: area.left };
			editor.run( {
				change: ( table ) =>
					pasteCells( table, at, assemble( source ).grid ),
				announce: __( 'Cells pasted.', 'ashlar-blocks' ),
				select: { anchor: at },
			} );
		},
	} );
}
