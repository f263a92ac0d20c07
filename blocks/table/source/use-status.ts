import { store as blockEditorStore } from '@wordpress/block-editor';
import { useEvent } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { messageOf } from '../../../common/text/error-message';
import { siteLocale } from '../editor/site-locale';
import type { TableEditor } from '../editor/use-table-editor';
import { TooManyCells } from '../grid/shape';
import { tooManyCells } from '../messages';
import { askRefresh, askStatus } from './api';
import { fill } from './fill';
import type { Source, Status } from './types';

// Names all that an answer depends on.
const keyOf = ( source?: Source ) =>
	JSON.stringify( { ...source, interval: undefined } );

/**
 * Asks how a table's source stands, and keeps the table showing what visitors get.
 *
 * @param editor The table's editor.
 * @param source Its source.
 */
export function useStatus( editor: TableEditor, source: Source ) {
	const [ status, setStatus ] = useState< Status >();
	const [ isBusy, setIsBusy ] = useState( false );
	const { __unstableMarkNextChangeAsNotPersistent: markAsNoEdit } =
		useDispatch( blockEditorStore );
	const { createNotice } = useDispatch( noticesStore );

	// Gives nothing if the table has been unlinked or changed meanwhile.
	const ask = useEvent( async ( isRefresh: boolean ) => {
		const key = keyOf( source );
		let answer = await ( isRefresh ? askRefresh : askStatus )(
			source
		).catch( ( error ): Status => ( {
			name: status?.name,
			worked: status?.worked,
			failure: messageOf( error ),
		} ) );
		const attributes = editor.getAttributes();
		if ( key !== keyOf( attributes.source ) ) {
			return undefined;
		}
		try {
			if ( answer.copy ) {
				const { cells, ...stamp } = answer.copy;
				const change = {
					...fill( attributes, cells, siteLocale() ),
					source: { ...attributes.source, ...stamp },
				};
				if ( isRefresh ) {
					editor.commit( change );
				} else {
					// Visitors have these cells already, so it is no undo step and no reason to save.
					void markAsNoEdit();
					editor.setAttributes( change );
				}
			}
		} catch ( error ) {
			if ( ! ( error instanceof TooManyCells ) ) {
				throw error;
			}
			answer = { ...answer, failure: tooManyCells() };
		}
		setStatus( { ...answer, copy: undefined } );
		return answer;
	} );

	const key = keyOf( source );
	useEffect( () => void ask( false ), [ key, ask ] );

	async function refresh() {
		setIsBusy( true );
		const answer = await ask( true );
		setIsBusy( false );
		if ( answer ) {
			const success = answer.copy
				? __( 'The table has new data.', 'ashlar-blocks' )
				: __( 'The table is up to date.', 'ashlar-blocks' );
			// It need not stay: a failure is shown under the table until it is mended.
			void createNotice(
				answer.failure ? 'error' : 'success',
				answer.failure ?? success,
				{ id: 'ashlar-table-refreshed', type: 'snackbar' }
			);
		}
	}

	return { status, isBusy, refresh };
}
