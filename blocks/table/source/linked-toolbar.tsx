import { BlockControls } from '@wordpress/block-editor';
import { MenuGroup, ToolbarGroup } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Alignment } from '../editor/alignment';
import { CellColors } from '../editor/cell-colors';
import { Item, Menu } from '../editor/menu';
import { AddTotalsItem, TotalItems } from '../editor/total-items';
import type { TableEditor } from '../editor/use-table-editor';
import { exportCsv } from '../exchange/export';
import { deleteLines } from '../grid/delete-lines';
import { sourceHeight } from './lock';

interface Props {
	editor: TableEditor;
	/** False while one is under way. */
	onRefresh: ( () => void ) | false;
	onLink: () => void;
	onUnlink: () => void;
	onFind: ( isOpen: true ) => void;
}

// Rows come and go, so a look in the body goes to the whole column.
function withWholeColumns( editor: TableEditor ): TableEditor {
	const { bodyStart, footStart, selection } = editor;
	const { area } = selection;
	if ( area.bottom <= bodyStart || area.top >= footStart ) {
		return editor;
	}
	const top = Math.min( area.top, bodyStart );
	const bottom = Math.max( area.bottom, footStart );
	return {
		...editor,
		selection: { ...selection, area: { ...area, top, bottom } },
	};
}

function OwnRowItems( { editor }: Pick< Props, 'editor' > ) {
	const { shape, selection, run } = editor;
	const height = sourceHeight( editor.getAttributes().rows );
	const isInOwn = selection.area.top >= height;
	const from = isInOwn ? selection.area.top : shape.height - 1;
	return (
		<>
			{ isInOwn && <TotalItems editor={ editor } /> }
			<MenuGroup>
				<AddTotalsItem editor={ editor } />
				<Item
					label={ __( 'Remove the row of totals', 'ashlar-blocks' ) }
					onChoose={
						height < shape.height &&
						( () =>
							run( {
								change: ( table ) =>
									deleteLines( table, 'row', from, from + 1 ),
								announce: __(
									'Totals changed.',
									'ashlar-blocks'
								),
							} ) )
					}
				/>
			</MenuGroup>
		</>
	);
}

// The toolbar without what would change a source's cells.
export function LinkedToolbar( {
	editor,
	onRefresh,
	onLink,
	onUnlink,
	onFind,
}: Props ) {
	const columns = useMemo( () => withWholeColumns( editor ), [ editor ] );
	return (
		<BlockControls>
			<ToolbarGroup>
				<Menu label={ __( 'Source', 'ashlar-blocks' ) }>
					<MenuGroup>
						<Item
							label={ __( 'Refresh now', 'ashlar-blocks' ) }
							onChoose={ onRefresh }
						/>
						<Item
							label={ __( 'Change the source', 'ashlar-blocks' ) }
							onChoose={ onLink }
						/>
						<Item
							label={ __( 'Unlink', 'ashlar-blocks' ) }
							onChoose={ onUnlink }
						/>
					</MenuGroup>
				</Menu>
				<Menu label={ __( 'Data', 'ashlar-blocks' ) }>
					<OwnRowItems editor={ editor } />
					<MenuGroup>
						<Item
							label={ __( 'Find', 'ashlar-blocks' ) }
							onChoose={ () => onFind( true ) }
						/>
						<Item
							label={ __( 'Export as CSV', 'ashlar-blocks' ) }
							onChoose={ () =>
								exportCsv( editor.getAttributes() )
							}
						/>
					</MenuGroup>
				</Menu>
			</ToolbarGroup>
			<ToolbarGroup>
				<Alignment editor={ columns } />
				<CellColors editor={ columns } />
			</ToolbarGroup>
		</BlockControls>
	);
}
