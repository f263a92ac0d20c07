import { safeHTML } from '@wordpress/dom';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { lookProps } from '../cell-look';
import { scopesOf, type RowRole } from '../grid/headers';
import { contains, type Area, type StoredRow } from '../grid/shape';
import { rowClass } from '../markup';
import { LiveText } from './live-text';

const StaticText = memo( function MemoStaticText( {
	content,
	hint,
}: {
	content: string;
	hint?: string;
} ) {
	if ( ! content && hint ) {
		return <div className="ashlar-table-hint">{ hint }</div>;
	}
	// Stored markup must not run in the editor of whoever opens the post.
	return (
		<div
			dangerouslySetInnerHTML={ {
				__html: content.includes( '<' ) ? safeHTML( content ) : content,
			} }
		/>
	);
} );

export interface RowProps extends RowRole {
	index: number;
	row: StoredRow;
	areas: Area[];
	/** The header of each column, when the table stacks. */
	labels?: string[];
	/** The attribute `columnOrders`, for a row of the header. */
	orders?: string[];
	// The rest are given only to the rows that they touch, so that the others need not render.
	selected?: Area;
	active?: Area;
	hovered?: Area;
	/** A cell that is live so that the arrow keys can enter the table there. */
	entrance?: Area;
}

// A live RichText costs far more than the HTML it shows, so only a few cells have one at a time.
export const Row = memo( function MemoRow( props: RowProps ) {
	const { row, areas, selected, active } = props;
	const scopes = scopesOf( row.cells, areas, props );
	return (
		<tr
			aria-rowindex={ props.index + 1 }
			className={ rowClass( areas, props.isSubheading ) }
		>
			{ areas.map( ( area, index ) => {
				const cell = row.cells[ index ] ?? { content: '' };
				const scope = scopes[ index ];
				// Unlike on the page an empty header is a `th`: a new element would lose the caret.
				const Tag = scope ? 'th' : 'td';
				const look = lookProps( cell );
				const span = ( length: number ) =>
					length > 1 ? length : undefined;
				return (
					<Tag
						key={ area.left }
						scope={ scope }
						colSpan={ span( area.right - area.left ) }
						rowSpan={ span( area.bottom - area.top ) }
						className={
							clsx(
								look?.className,
								area === active && 'is-active',
								props.orders?.[ area.left ] === 'none' &&
									'is-exempt',
								selected &&
									contains( selected, area ) &&
									'is-in-selection'
							) || undefined
						}
						style={ look?.style }
						{ ...look?.data }
						data-label={
							( ! props.isInHead &&
								scope !== 'rowgroup' &&
								props.labels?.[ area.left ] ) ||
							undefined
						}
						data-total={ cell.total }
						data-slot={ `${ area.top },${ area.left }` }
					>
						{ [ active, props.hovered, props.entrance ].includes(
							area
						) ? (
							<LiveText
								area={ area }
								content={ cell.content }
								isHeader={ !! scope }
							/>
						) : (
							<StaticText
								content={ cell.content }
								hint={
									scope && __( 'Header', 'ashlar-blocks' )
								}
							/>
						) }
					</Tag>
				);
			} ) }
		</tr>
	);
} );
