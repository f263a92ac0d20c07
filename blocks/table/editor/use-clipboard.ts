import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import { useErrorNotice } from '../../../common/editing/use-error-notice';
import { textToHtml } from '../../../common/text/rich-text';
import { useInsertText } from './use-insert-text';
import { useListeners } from './use-listeners';
import {
	needsPreparing,
	loadPrepare,
	mayHaveList,
	readClipboard,
	writeClipboard,
} from '../exchange/clipboard';
import { useColorOffer } from '../exchange/use-color-offer';
import { clearCells } from '../grid/cells';
import { crop } from '../grid/grid';
import { fits, pasteCells } from '../grid/paste';
import { assemble } from '../grid/source';
import { readTable } from '../grid/stored';
import { asElement, slotOf } from './slot-of';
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
	const isEmpty = editor.shape.width === 0;
	const showError = useErrorNotice();
	const insertText = useInsertText( editor );
	const offerColors = useColorOffer( editor );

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

	// Says whether it has dealt with the clipboard.
	function paste( html: string, text: string ): boolean {
		const source = readClipboard( html, text );
		if ( ! source || ( source.only && isEmpty ) ) {
			return false;
		}
		if ( source.hasMore ) {
			showError(
				__( 'The text around the table was left out.', 'ashlar-blocks' )
			);
		}

		if ( source.only ) {
			// The editor's own paste would miss the cell's styles, and bring in what it hides.
			insertText( source.only );
		} else if ( isEmpty ) {
			if ( source.colored && fits( source ) ) {
				offerColors( source.colored, { row: 0, column: 0 } );
			}
			// Spreadsheets mark no header, and their first row nearly always is one.
			editor.replace( {
				...source,
				leadingHeaders:
					source.leadingHeaders || Number( ! source.head?.length ),
			} );
		} else {
			const at = { row: area.top, column: area.left };
			editor.run( {
				change( table ) {
					const { grid } = assemble( source );
					const pasted = pasteCells( table, at, grid, source.isOurs );
					// Only now is it sure that the cells fit.
					offerColors( source.colored, at );
					return pasted;
				},
				announce: __( 'Cells pasted.', 'ashlar-blocks' ),
				select: { anchor: at },
			} );
		}
		return true;
	}

	async function pastePrepared( html: string, text: string ) {
		// Failing that there is the plain text, in which a range that is too large is refused too.
		const prepared = await loadPrepare()
			.then( ( { prepare } ) => prepare( html, text ) )
			.catch( () => '' );
		// The event is over, so the editor can no longer paste what turns out to be text.
		if ( ! paste( prepared, text ) && ! isEmpty ) {
			insertText( textToHtml( text.trim() ) );
		}
	}

	return useListeners( {
		// Early, so that a paste need not wait for it.
		focusin: () => void loadPrepare().catch( () => {} ),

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
			if ( ! isEmpty && ! slotOf( event.target ) ) {
				return;
			}
			const html = event.clipboardData?.getData( 'text/html' ) ?? '';
			const text = event.clipboardData?.getData( 'text/plain' ) ?? '';
			if (
				needsPreparing( html, text ) ||
				( ! isEmpty && mayHaveList( html, text ) )
			) {
				take( event );
				void pastePrepared( html, text );
			} else if ( paste( html, text ) ) {
				take( event );
			} else if (
				asElement( event.target )?.closest( 'li > .rich-text' ) &&
				text.trim().includes( '\n' )
			) {
				// As a cell's content its lines become items, where the editor would break one item.
				take( event );
				void pastePrepared( `<table><tr><td>${ html }`, text );
			}
		},
	} );
}
