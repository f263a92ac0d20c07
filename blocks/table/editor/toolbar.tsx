import { BlockControls } from '@wordpress/block-editor';
import {
	MenuGroup,
	MenuItem,
	ToolbarButton,
	ToolbarDropdownMenu,
} from '@wordpress/components';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { file } from '@wordpress/icons';
import { exportCsv } from '../exchange/export';
import { mergeCells, splitCells } from '../grid/cells';
import { overlaps } from '../grid/shape';
import { columnIcon, mergeIcon, rowIcon, splitIcon } from '../icons';
import { FilePicker } from '../import/file-picker';
import { Alignment } from './alignment';
import { CellColors } from './cell-colors';
import { LineMenu } from './line-menu';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
	onImport: ( file: File ) => void;
}

export const Toolbar = memo( function MemoToolbar( {
	editor,
	onImport,
}: Props ) {
	const { shape, bodyStart, footStart, selection, run } = editor;
	const { area } = selection;
	const crossesSections = [ bodyStart, footStart ].some(
		( row ) => area.top < row && row < area.bottom
	);
	const first = { anchor: { row: area.top, column: area.left } };

	return (
		<BlockControls group="block">
			<ToolbarDropdownMenu
				icon={ rowIcon }
				label={ __( 'Row', 'ashlar-blocks' ) }
			>
				{ ( { onClose } ) => (
					<LineMenu
						axis="row"
						editor={ editor }
						onClose={ onClose }
					/>
				) }
			</ToolbarDropdownMenu>
			<ToolbarDropdownMenu
				icon={ columnIcon }
				label={ __( 'Column', 'ashlar-blocks' ) }
			>
				{ ( { onClose } ) => (
					<LineMenu
						axis="column"
						editor={ editor }
						onClose={ onClose }
					/>
				) }
			</ToolbarDropdownMenu>
			<ToolbarButton
				icon={ mergeIcon }
				label={ __( 'Merge cells', 'ashlar-blocks' ) }
				disabled={ ! selection.isRange || crossesSections }
				onClick={ () =>
					run( {
						change: ( table ) => mergeCells( table, area ),
						announce: __( 'Cells merged.', 'ashlar-blocks' ),
						select: first,
					} )
				}
			/>
			<ToolbarButton
				icon={ splitIcon }
				label={ __( 'Split cells', 'ashlar-blocks' ) }
				disabled={
					! shape.merged.some( ( cell ) => overlaps( cell, area ) )
				}
				onClick={ () =>
					run( {
						change: ( table ) => splitCells( table, area ),
						announce: __( 'Cells split.', 'ashlar-blocks' ),
						select: first,
					} )
				}
			/>
			<Alignment editor={ editor } />
			<CellColors editor={ editor } />
			<ToolbarDropdownMenu
				icon={ file }
				label={ __( 'Import or export', 'ashlar-blocks' ) }
			>
				{ ( { onClose } ) => (
					<MenuGroup>
						<FilePicker
							onPick={ ( picked ) => {
								onClose();
								onImport( picked );
							} }
						>
							{ ( open ) => (
								<MenuItem onClick={ open }>
									{ __( 'Import a file', 'ashlar-blocks' ) }
								</MenuItem>
							) }
						</FilePicker>
						<MenuItem
							onClick={ () => {
								onClose();
								exportCsv( editor.getAttributes() );
							} }
						>
							{ __( 'Export as CSV', 'ashlar-blocks' ) }
						</MenuItem>
					</MenuGroup>
				) }
			</ToolbarDropdownMenu>
		</BlockControls>
	);
} );
