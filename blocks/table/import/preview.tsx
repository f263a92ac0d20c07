import { RawHTML } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { lookProps } from '../cell-look';
import type { Reading } from './types';

const ROWS = 8;

// The first rows of what would be inserted. Their HTML is the reader's own, made from escaped text.
export function Preview( {
	title,
	rows,
	width,
	headerRows,
}: NonNullable< Reading[ 'table' ] > ) {
	return (
		<>
			<div
				className="ashlar-import__preview"
				role="region"
				aria-label={ __( 'Preview', 'ashlar-blocks' ) }
				tabIndex={ 0 }
			>
				<table>
					{ title && (
						<caption
							dangerouslySetInnerHTML={ { __html: title } }
						/>
					) }
					<tbody>
						{ rows.slice( 0, ROWS ).map( ( { cells }, row ) => (
							<tr key={ row }>
								{ cells.map( ( cell, index ) => {
									const Tag =
										row < headerRows && cell.content
											? 'th'
											: 'td';
									return (
										<Tag
											key={ index }
											colSpan={ Number(
												cell.colspan ?? 1
											) }
											rowSpan={ Number(
												cell.rowspan ?? 1
											) }
											style={ {
												...lookProps( cell )?.style,
												textAlign: cell.align,
											} }
										>
											<RawHTML>{ cell.content }</RawHTML>
										</Tag>
									);
								} ) }
							</tr>
						) ) }
					</tbody>
				</table>
			</div>
			<p role="status">
				{ sprintf(
					/* translators: 1: number of rows, 2: number of columns. */
					__( 'Rows: %1$d. Columns: %2$d.', 'ashlar-blocks' ),
					rows.length,
					width
				) }
			</p>
		</>
	);
}
