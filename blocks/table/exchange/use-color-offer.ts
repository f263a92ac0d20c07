import { useSettings } from '@wordpress/block-editor';
import { useDispatch } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import type { TableEditor } from '../editor/use-table-editor';
import { pasteColors } from '../grid/paste';
import type { Position } from '../grid/shape';
import { assemble, type SourceTable } from '../grid/source';

/**
 * Gives a function that offers the colors of a range that is being pasted. The offer stands while only text
 * changes: after an undo or a new row, the colors would land on other cells.
 *
 * @param editor The table's editor.
 */
export function useColorOffer( editor: TableEditor ) {
	const { shape, run } = editor;
	const [ allowsCustom ] = useSettings( 'color.custom' );
	const { createInfoNotice, removeNotice } = useDispatch( noticesStore );
	const pendingRef = useRef< { source: SourceTable; at: Position } >();

	useEffect( () => {
		const offer = pendingRef.current;
		pendingRef.current = undefined;
		if ( ! offer ) {
			return;
		}
		const { source, at } = offer;
		const id = `ashlar-colors-${ Date.now() }`;
		void createInfoNotice(
			__( 'Pasted without the cells’ colors.', 'ashlar-blocks' ),
			{
				id,
				type: 'snackbar',
				explicitDismiss: true,
				actions: [
					{
						label: __( 'Keep colors', 'ashlar-blocks' ),
						onClick: () =>
							run( {
								change: ( table ) =>
									pasteColors(
										table,
										at,
										assemble( source ).grid
									),
								announce: __(
									'Color changed.',
									'ashlar-blocks'
								),
							} ),
					},
				],
			}
		);
		return () => void removeNotice( id );
	}, [ shape, run, createInfoNotice, removeNotice ] );

	return ( source: SourceTable | undefined, at: Position ) => {
		pendingRef.current =
			allowsCustom && source ? { source, at } : undefined;
	};
}
