// Pictures of the controls that visitors get, in their place.
import { __, sprintf } from '@wordpress/i18n';
import type { Attributes } from '../attributes';
import { PART } from '../view/names';
import { columnName } from './column-name';
import type { TableEditor } from './use-table-editor';

interface Props {
	attributes: Attributes;
	editor: TableEditor;
}

const Field = ( { text = '' } ) => (
	<span className="ashlar-table-field">{ text }</span>
);

export function HintsAbove( { attributes, editor }: Props ) {
	const filters = ( attributes.columnFilters ?? [] ).slice(
		0,
		editor.shape.width
	);
	return (
		<div className={ `${ PART }bar` } aria-hidden>
			{ attributes.searchable && (
				<div className={ `${ PART }search` }>
					<span>{ __( 'Search the table', 'ashlar-blocks' ) }</span>
					<Field />
				</div>
			) }
			{ filters.map(
				( filter, column ) =>
					filter && (
						<div
							key={ column }
							className={
								PART +
								( filter === 'range' ? 'number' : 'list' )
							}
						>
							<span>{ columnName( attributes, column ) }</span>
							{ filter === 'range' ? (
								<>
									<Field />
									–
									<Field />
								</>
							) : (
								<Field text={ __( 'All', 'ashlar-blocks' ) } />
							) }
						</div>
					)
			) }
		</div>
	);
}

export function HintsBelow( { attributes, editor }: Props ) {
	const { pageSize, downloadable, printable } = attributes;
	const rows = editor.footStart - editor.bodyStart - editor.subheadings.size;
	return (
		<div className={ `${ PART }bar` } aria-hidden>
			{ pageSize >= 1 && rows > pageSize && (
				<div className="ashlar-table-hint">
					{ sprintf(
						/* translators: 1: the rows on a page. 2: how many rows there are. */
						__(
							'Visitors see %1$d of the %2$d rows at a time.',
							'ashlar-blocks'
						),
						pageSize,
						rows
					) }
				</div>
			) }
			{ ( downloadable || printable ) && (
				<div className={ `${ PART }actions` }>
					{ downloadable && (
						<Field
							text={ __( 'Download as CSV', 'ashlar-blocks' ) }
						/>
					) }
					{ printable && (
						<Field text={ __( 'Print', 'ashlar-blocks' ) } />
					) }
				</div>
			) }
		</div>
	);
}
