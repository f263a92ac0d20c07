import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton, ToolbarGroup } from '@wordpress/components';
import { memo, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { mergeCells, splitCells } from '../grid/cells';
import { contains } from '../grid/shape';
import { mergeIcon, splitIcon } from '../icons';
import { Alignment } from './alignment';
import { CellColors } from './cell-colors';
import { CellMenu } from './cell-menu';
import { DataMenu } from './data-menu';
import { RangeFormats } from './formats';
import { ImagePicker } from './image-picker';
import { LineMenu } from './line-menu';
import { Menu } from './menu';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
	onImport: ( file: File ) => void;
	onLink: () => void;
	onFind: ( isOpen: true ) => void;
}

export const Toolbar = memo( function MemoToolbar( {
	editor,
	onImport,
	onLink,
	onFind,
}: Props ) {
	const { shape, bodyStart, footStart, selection, run } = editor;
	const openLibraryRef = useRef< () => void >( null );
	const { area, whole } = selection;
	const crossesSections = [ bodyStart, footStart ].some(
		( row ) => area.top < row && row < area.bottom
	);
	const merged = shape.merged.filter( ( cell ) => contains( area, cell ) );
	const first = { anchor: { row: area.top, column: area.left } };

	return (
		<BlockControls>
			<ToolbarGroup>
				<Menu label={ __( 'Row', 'ashlar-blocks' ) }>
					<LineMenu axis="row" editor={ editor } />
				</Menu>
				<Menu label={ __( 'Column', 'ashlar-blocks' ) }>
					<LineMenu axis="column" editor={ editor } />
				</Menu>
				<Menu label={ __( 'Cell', 'ashlar-blocks' ) }>
					<CellMenu
						editor={ editor }
						onImage={ () => openLibraryRef.current?.() }
					/>
				</Menu>
				<ImagePicker editor={ editor } openRef={ openLibraryRef } />
				<Menu label={ __( 'Data', 'ashlar-blocks' ) }>
					<DataMenu
						editor={ editor }
						onImport={ onImport }
						onLink={ onLink }
						onFind={ onFind }
					/>
				</Menu>
			</ToolbarGroup>
			<ToolbarGroup>
				<ToolbarButton
					icon={ mergeIcon }
					label={ __( 'Merge cells', 'ashlar-blocks' ) }
					disabled={
						! selection.isRange ||
						crossesSections ||
						! contains( area, whole )
					}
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
					disabled={ ! merged.length }
					onClick={ () =>
						run( {
							change: ( table ) =>
								merged.reduce( splitCells, table ),
							announce: __( 'Cells split.', 'ashlar-blocks' ),
							select: first,
						} )
					}
				/>
				<Alignment editor={ editor } />
				<CellColors editor={ editor } />
			</ToolbarGroup>
			{ selection.isRange && <RangeFormats editor={ editor } /> }
		</BlockControls>
	);
} );
