import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import { isBlank } from '../../../common/text/rich-text';
import { MARKS } from '../content/marks';
import { changeContents } from '../grid/cells';
import { cellAt } from '../grid/stored';
import { Item } from './menu';
import { useInsertText } from './use-insert-text';
import type { TableEditor } from './use-table-editor';

// In a range, a mark replaces the other one, and goes before any text.
function marked( content: string, mark: string ): string {
	const rest = Object.values( MARKS ).reduce(
		( text, old ) =>
			text.startsWith( old )
				? text.slice( old.length ).trimStart()
				: text,
		content
	);
	return isBlank( rest ) ? mark : `${ mark } ${ rest }`;
}

export function MarkItems( { editor }: { editor: TableEditor } ) {
	const { area, active, isRange } = editor.selection;
	const insertText = useInsertText( editor );

	function insert( mark: string, announce: string ) {
		const { content: old } = cellAt( editor.getAttributes().rows, active );
		// A second tick may be a rating, but a cross on a tick is a change of mind.
		const isOpposite =
			old.trim() !== mark &&
			Object.values( MARKS ).includes( old.trim() );
		if ( isRange || isOpposite ) {
			editor.run( {
				change: ( table ) =>
					changeContents( table, area, ( content ) =>
						marked( content, mark )
					),
				announce,
			} );
		} else {
			insertText( mark );
			speak( announce );
		}
	}

	return (
		<>
			<Item
				label={ __( 'Tick (Yes)', 'ashlar-blocks' ) }
				onChoose={ () =>
					insert( MARKS.yes, __( 'Tick inserted.', 'ashlar-blocks' ) )
				}
			/>
			<Item
				label={ __( 'Cross (No)', 'ashlar-blocks' ) }
				onChoose={ () =>
					insert( MARKS.no, __( 'Cross inserted.', 'ashlar-blocks' ) )
				}
			/>
		</>
	);
}
