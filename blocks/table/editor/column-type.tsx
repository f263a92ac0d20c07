import { __, sprintf } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import type { TableEditor } from './use-table-editor';
import { withSelected } from './with-selected';

interface Props {
	types: string[] | undefined;
	/** What the server takes the first selected column for. */
	guess: string | undefined;
	editor: TableEditor;
}

// How the selected columns sort. Mirrors blocks/table/server/Sorting/Column.php.
export function ColumnType( { types, guess, editor }: Props ) {
	const { left, right } = editor.selection.area;
	const isSingle = right - left === 1;
	const labels: Record< string, string > = {
		text: __( 'Text and codes', 'ashlar-blocks' ),
		number: __( 'Numbers', 'ashlar-blocks' ),
		version: __( 'Versions', 'ashlar-blocks' ),
		duration: __( 'Durations', 'ashlar-blocks' ),
		date: __( 'Dates and times', 'ashlar-blocks' ),
		'day-first': __( 'Dates, day first', 'ashlar-blocks' ),
		'month-first': __( 'Dates, month first', 'ashlar-blocks' ),
	};
	const guessed = labels[ guess ?? '' ];

	const setType = ( type: string ) =>
		editor.commit( { columnTypes: withSelected( editor, types, type ) } );

	return (
		<Choice
			label={
				isSingle
					? sprintf(
							/* translators: %d: column number. */
							__( 'Sort column %d as', 'ashlar-blocks' ),
							left + 1
						)
					: __( 'Sort the selected columns as', 'ashlar-blocks' )
			}
			value={ types?.[ left ] ?? '' }
			options={ {
				'':
					guessed && isSingle
						? sprintf(
								/* translators: %s: a column's type, such as "Numbers". */
								__( 'Automatic: %s', 'ashlar-blocks' ),
								guessed
							)
						: __( 'Automatic', 'ashlar-blocks' ),
				...labels,
			} }
			onChange={ setType }
		/>
	);
}
