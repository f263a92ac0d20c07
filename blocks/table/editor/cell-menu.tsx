import { MediaUploadCheck } from '@wordpress/block-editor';
import { MenuGroup } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { clearFormatting, setOnCells } from '../grid/cells';
import { isMarkedHeader } from '../grid/headers';
import { cellAt } from '../grid/stored';
import { isFormatted, toggleFormat } from './formats';
import { ListItems } from './list-items';
import { MarkItems } from './mark-items';
import { Item } from './menu';
import { TotalItems } from './total-items';
import type { TableEditor } from './use-table-editor';

interface Props {
	editor: TableEditor;
	onImage: () => void;
}

// What can be done with the selected cells.
export function CellMenu( { editor, onImage }: Props ) {
	const { bodyStart, selection, run } = editor;
	const { rows, hasRowHeaders } = editor.getAttributes();
	const area = {
		...selection.area,
		top: Math.max( bodyStart, selection.area.top ),
	};
	const last =
		editor.shape.slots[ area.bottom - 1 ]?.[ area.right - 1 ] ??
		selection.active;
	const isHeader = isMarkedHeader( cellAt( rows, last ) );
	const isAlwaysHeader =
		area.top >= area.bottom ||
		( hasRowHeaders && area.right === 1 && ! isHeader );

	return (
		<>
			<TotalItems editor={ editor } />
			<MenuGroup>
				<MarkItems editor={ editor } />
				<MediaUploadCheck>
					<Item
						label={ __( 'Image', 'ashlar-blocks' ) }
						onChoose={ onImage }
					/>
				</MediaUploadCheck>
				<ListItems editor={ editor } />
			</MenuGroup>
			<MenuGroup>
				<Item
					label={ __( 'Header cell', 'ashlar-blocks' ) }
					isChecked={ isHeader || isAlwaysHeader }
					onChoose={
						! isAlwaysHeader &&
						( () =>
							run( {
								change: ( table ) =>
									setOnCells( table, area, {
										header: isHeader ? undefined : 'true',
									} ),
								announce: __(
									'Headers changed.',
									'ashlar-blocks'
								),
							} ) )
					}
				/>
			</MenuGroup>
			<MenuGroup>
				<Item
					label={ __( 'Bold', 'ashlar-blocks' ) }
					isChecked={ isFormatted( editor, 'strong' ) }
					onChoose={ () => toggleFormat( editor, 'strong' ) }
				/>
				<Item
					label={ __( 'Italic', 'ashlar-blocks' ) }
					isChecked={ isFormatted( editor, 'em' ) }
					onChoose={ () => toggleFormat( editor, 'em' ) }
				/>
				<Item
					label={ __( 'Clear formatting', 'ashlar-blocks' ) }
					onChoose={ () =>
						run( {
							change: ( table ) =>
								clearFormatting( table, selection.area ),
							announce: __(
								'Formatting removed.',
								'ashlar-blocks'
							),
						} )
					}
				/>
			</MenuGroup>
		</>
	);
}
