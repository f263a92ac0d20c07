import { MenuGroup, MenuItem } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { exportCsv } from '../exchange/export';
import { MAX_COLSPAN } from '../grid/shape';
import { swapAxes } from '../grid/swap';
import { FilePicker } from '../../../common/import/file-picker';
import { ENDINGS } from '../import/endings';
import { Item, useCloseMenu } from './menu';
import { AddTotalsItem } from './total-items';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
	onImport: ( file: File ) => void;
	onLink: () => void;
	onFind: ( isOpen: true ) => void;
}

function SwapItem( { editor }: Pick< Props, 'editor' > ) {
	const { shape, bodyStart, selection, run } = editor;
	const { hasRowHeaders } = editor.getAttributes();
	const { row, column } = selection.anchor;
	const isTooLong = shape.height > MAX_COLSPAN;
	return (
		<Item
			label={ __( 'Swap rows and columns', 'ashlar-blocks' ) }
			info={
				isTooLong &&
				__(
					'There are more rows than a table can have columns.',
					'ashlar-blocks'
				)
			}
			onChoose={
				! isTooLong &&
				( () =>
					run( {
						change: ( table ) => swapAxes( table, hasRowHeaders ),
						settings: { hasRowHeaders: bodyStart > 0 },
						announce: __(
							'Rows and columns swapped.',
							'ashlar-blocks'
						),
						select: { anchor: { row: column, column: row } },
					} ) )
			}
		/>
	);
}

// What can be done with the whole table.
export function DataMenu( { editor, onImport, onLink, onFind }: Props ) {
	const close = useCloseMenu();
	return (
		<>
			<MenuGroup>
				<Item
					label={ __( 'Find and replace', 'ashlar-blocks' ) }
					onChoose={ () => onFind( true ) }
				/>
				<AddTotalsItem editor={ editor } />
				<SwapItem editor={ editor } />
			</MenuGroup>
			<MenuGroup>
				<FilePicker
					accept={ ENDINGS }
					onPick={ ( picked ) => {
						close();
						onImport( picked );
					} }
				>
					{ ( open ) => (
						<MenuItem onClick={ open }>
							{ __( 'Import a file', 'ashlar-blocks' ) }
						</MenuItem>
					) }
				</FilePicker>
				<Item
					label={ __( 'Link to a source', 'ashlar-blocks' ) }
					onChoose={ onLink }
				/>
				<Item
					label={ __( 'Export as CSV', 'ashlar-blocks' ) }
					onChoose={ () => exportCsv( editor.getAttributes() ) }
				/>
			</MenuGroup>
		</>
	);
}
