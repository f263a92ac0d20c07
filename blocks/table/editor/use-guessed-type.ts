import {
	store as editorStore,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { askColumn, bodyColumn } from './ask-column';
import type { TableEditor } from './use-table-editor';

/** How long typing has to pause, in milliseconds. */
const PAUSE = 400;

/**
 * Asks the server what the page would take a column for. Nothing until it has answered.
 *
 * @param editor The table's editor.
 * @param column The column.
 */
export function useGuessedType(
	editor: TableEditor,
	column: number
): string | undefined {
	const { getAttributes } = editor;
	const { clientId } = useBlockEditContext();
	// The sidebar does not render while the author types, so this listens for itself.
	const changed = useSelect(
		( select ) => select( editorStore ).getBlockAttributes( clientId ),
		[ clientId ]
	);
	const [ guess, setGuess ] = useState< { column: number; type?: string } >();

	useEffect( () => {
		let isCurrent = true;
		const timer = setTimeout( async () => {
			const answer = await askColumn(
				bodyColumn( getAttributes(), column )
			).catch( () => undefined );
			if ( isCurrent ) {
				setGuess( { column, type: answer?.type } );
			}
		}, PAUSE );
		return () => {
			isCurrent = false;
			clearTimeout( timer );
		};
	}, [ changed, getAttributes, column ] );

	return guess?.column === column ? guess.type : undefined;
}
