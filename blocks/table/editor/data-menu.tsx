import { MenuGroup, MenuItem } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { exportCsv } from '../exchange/export';
import { FilePicker } from '../import/file-picker';
import { Item, useCloseMenu } from './menu';
import { AddTotalsItem } from './totals';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
	onImport: ( file: File ) => void;
}

// What can be done with the whole table.
export function DataMenu( { editor, onImport }: Props ) {
	const close = useCloseMenu();
	return (
		<>
			<MenuGroup>
				<AddTotalsItem editor={ editor } />
			</MenuGroup>
			<MenuGroup>
				<FilePicker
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
					label={ __( 'Export as CSV', 'ashlar-blocks' ) }
					onChoose={ () => exportCsv( editor.getAttributes() ) }
				/>
			</MenuGroup>
		</>
	);
}
