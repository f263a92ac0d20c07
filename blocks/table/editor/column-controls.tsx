import { __, sprintf } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { Switch } from '../../../common/controls/switch';
import type { Attributes } from '../attributes';
import { columnName } from './column-name';
import { ColumnType } from './column-type';
import { useGuessedType } from './use-guessed-type';
import type { TableEditor } from './use-table-editor';
import { withSelected } from './with-selected';

interface Props {
	settings: Attributes;
	editor: TableEditor;
	/** Whether visitors can sort the table. */
	sorts: boolean;
}

/** Mirrors blocks/table/server/Controls/Options.php. */
const MAX_FILTERS = 20;

// Shown only where the type matters, since the guess takes a request.
function ByType( { settings, editor }: Omit< Props, 'sorts' > ) {
	const { left } = editor.selection.area;
	const guess = useGuessedType( editor, left );
	const type = settings.columnTypes?.[ left ] || guess || '';
	return (
		<>
			{ settings.columnFilters?.[ left ] === 'range' &&
				[ 'text', 'version', 'duration' ].includes( type ) && (
					<p className="components-base-control__help">
						{ __(
							'This column is not read as numbers or dates, so visitors get a list of its values.',
							'ashlar-blocks'
						) }
					</p>
				) }
			<ColumnType
				types={ settings.columnTypes }
				guess={ guess }
				editor={ editor }
			/>
		</>
	);
}

// What visitors can do with the selected columns.
export function ColumnControls( { settings, editor, sorts }: Props ) {
	const { left, right } = editor.selection.area;
	const { columnFilters, columnOrders } = settings;
	const filter = columnFilters?.[ left ] ?? '';
	const isExempt = columnOrders?.[ left ] === 'none';
	const isOverLimit =
		( columnFilters?.filter( Boolean ).length ?? 0 ) > MAX_FILTERS;

	return (
		<SettingsPanel
			title={
				right - left > 1
					? __( 'Selected columns', 'ashlar-blocks' )
					: sprintf(
							/* translators: %s: a column's header. */
							__( 'Selected column: %s', 'ashlar-blocks' ),
							columnName( settings, left )
						)
			}
		>
			<Choice
				label={ __( 'Filter for visitors', 'ashlar-blocks' ) }
				help={
					isOverLimit
						? sprintf(
								/* translators: %d: how many. */
								__(
									'Visitors get the filters of the first %d columns that have one.',
									'ashlar-blocks'
								),
								MAX_FILTERS
							)
						: __(
								'Click a cell of another column to set that one.',
								'ashlar-blocks'
							)
				}
				value={ filter }
				options={ {
					'': __( 'No filter', 'ashlar-blocks' ),
					list: __( 'A list of its values', 'ashlar-blocks' ),
					range: __( 'From–to (numbers, dates)', 'ashlar-blocks' ),
				} }
				onChange={ ( value ) =>
					editor.commit( {
						columnFilters: withSelected(
							editor,
							columnFilters,
							value
						),
					} )
				}
			/>
			{ ( filter || ( sorts && ! isExempt ) ) && (
				<ByType settings={ settings } editor={ editor } />
			) }
			{ sorts && (
				<Switch
					label={ __( 'Exempt from sorting', 'ashlar-blocks' ) }
					checked={ isExempt }
					onChange={ ( isOn ) =>
						editor.commit( {
							columnOrders: withSelected(
								editor,
								columnOrders,
								isOn ? 'none' : ''
							),
						} )
					}
				/>
			) }
		</SettingsPanel>
	);
}
