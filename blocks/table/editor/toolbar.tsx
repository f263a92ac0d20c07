import { AlignmentControl, BlockControls } from '@wordpress/block-editor';
import {
	MenuGroup,
	MenuItem,
	ToolbarButton,
	ToolbarDropdownMenu,
} from '@wordpress/components';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { alignCenter, alignLeft, alignRight, file } from '@wordpress/icons';
import { exportCsv } from '../exchange/export';
import { alignColumns, mergeCells, splitCells } from '../grid/cells';
import { overlaps, type Align } from '../grid/shape';
import { columnIcon, mergeIcon, rowIcon, splitIcon } from '../icons';
import { FilePicker } from '../import/file-picker';
import { LineMenu } from './line-menu';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
	/** The active cell's alignment. */
	align: Align | undefined;
	onImport: ( file: File ) => void;
}

export const Toolbar = memo( function MemoToolbar( {
	editor,
	align,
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
			<AlignmentControl< Align >
				label={ __( 'Align column', 'ashlar-blocks' ) }
				value={ align }
				alignmentControls={ [
					{
						align: 'left',
						icon: alignLeft,
						title: __( 'Align column left', 'ashlar-blocks' ),
					},
					{
						align: 'center',
						icon: alignCenter,
						title: __( 'Align column center', 'ashlar-blocks' ),
					},
					{
						align: 'right',
						icon: alignRight,
						title: __( 'Align column right', 'ashlar-blocks' ),
					},
				] }
				onChange={ ( next ) =>
					run( {
						change: ( table ) => alignColumns( table, area, next ),
						announce: __( 'Alignment changed.', 'ashlar-blocks' ),
					} )
				}
			/>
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
