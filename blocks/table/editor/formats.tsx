import { ToolbarButton, ToolbarGroup } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { formatBold, formatItalic } from '@wordpress/icons';
import { isBlank } from '../../../common/text/rich-text';
import { hasFormat, setFormat, type Format } from '../content/formats';
import { changeContents } from '../grid/cells';
import { cellsIn } from '../grid/stored';
import type { TableEditor } from './use-table-editor';

/**
 * Tells whether all the text in the selected cells has a format.
 *
 * @param editor The table's editor.
 * @param format The format.
 */
export function isFormatted( editor: TableEditor, format: Format ): boolean {
	let hasText = false;
	for ( const { content } of cellsIn(
		editor.getAttributes().rows,
		editor.selection.area
	) ) {
		if ( ! isBlank( content ) ) {
			if ( ! hasFormat( content, format ) ) {
				return false;
			}
			hasText = true;
		}
	}
	return hasText;
}

export function toggleFormat( editor: TableEditor, format: Format ): void {
	const isOn = ! isFormatted( editor, format );
	editor.run( {
		change: ( table ) =>
			changeContents( table, editor.selection.area, ( content ) =>
				setFormat( content, format, isOn )
			),
		announce: isOn
			? __( 'Formatting applied.', 'ashlar-blocks' )
			: __( 'Formatting removed.', 'ashlar-blocks' ),
	} );
}

// Stands in for the text's own buttons while a range is selected: those reach only one cell.
export function RangeFormats( { editor }: { editor: TableEditor } ) {
	return (
		<ToolbarGroup>
			<ToolbarButton
				icon={ formatBold }
				label={ __( 'Bold', 'ashlar-blocks' ) }
				isPressed={ isFormatted( editor, 'strong' ) }
				onClick={ () => toggleFormat( editor, 'strong' ) }
			/>
			<ToolbarButton
				icon={ formatItalic }
				label={ __( 'Italic', 'ashlar-blocks' ) }
				isPressed={ isFormatted( editor, 'em' ) }
				onClick={ () => toggleFormat( editor, 'em' ) }
			/>
		</ToolbarGroup>
	);
}
