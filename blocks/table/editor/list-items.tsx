import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import { isBlank } from '../../../common/text/rich-text';
import { listAt, setList, type Range } from '../content/edit';
import type { ListType } from '../content/parts';
import { changeContents } from '../grid/cells';
import { Item } from './menu';
import { useCellText } from './use-cell-text';
import type { TableEditor } from './use-table-editor';

const ALL: Range = [ 0, Infinity ];

// Makes a list of the selected lines, or of each cell in a range.
export function ListItems( { editor }: { editor: TableEditor } ) {
	const { area, isRange } = editor.selection;
	const { read, edit } = useCellText( editor );
	const now = read();
	const current = listAt( now.content, isRange ? ALL : now.range );

	function toggle( type: ListType ) {
		const list = type === current ? undefined : type;
		const announce = list
			? __( 'Formatting applied.', 'ashlar-blocks' )
			: __( 'Formatting removed.', 'ashlar-blocks' );
		if ( ! isRange ) {
			edit( ( content, range ) => setList( content, range, list ) );
			speak( announce );
			return;
		}
		editor.run( {
			change: ( table ) =>
				changeContents( table, area, ( content ) =>
					isBlank( content )
						? ''
						: setList( content, ALL, list ).content
				),
			announce,
		} );
	}

	return (
		<>
			<Item
				label={ __( 'Bulleted list', 'ashlar-blocks' ) }
				isChecked={ current === 'ul' }
				onChoose={ () => toggle( 'ul' ) }
			/>
			<Item
				label={ __( 'Numbered list', 'ashlar-blocks' ) }
				isChecked={ current === 'ol' }
				onChoose={ () => toggle( 'ol' ) }
			/>
		</>
	);
}
