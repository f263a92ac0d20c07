import { RichText } from '@wordpress/block-editor';
import { useMergeRefs } from '@wordpress/compose';
import { useMemo, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { useSettled } from '../../../common/editing/use-settled';
import type { Attributes } from '../attributes';
import { times } from '../grid/grid';
import { areaAt, type Area } from '../grid/shape';
import { measure } from '../grid/stored';
import { columnWidth, NOTE_CLASS, SCROLL_CLASS } from '../markup';
import { Body, DrawContext } from './body';
import { columnHeaders } from './cell-name';
import { HintsAbove, HintsBelow } from './control-hints';
import { Foot } from './foot';
import { LiveContext } from './live-text';
import { Row } from './row';
import { sortObstacle } from './sort-obstacle';
import { useCaretAfterObjects } from './use-caret-after-objects';
import { useKeyboard } from './use-keyboard';
import { useListKeys } from './use-list-keys';
import { usePointer } from './use-pointer';
import type { TableEditor } from './use-table-editor';
import type { Tools } from './use-tools';

interface Props {
	attributes: Attributes;
	editor: TableEditor;
	isSelected: boolean;
	tools: Tools;
}

export function TableView( { attributes, editor, isSelected, tools }: Props ) {
	const {
		shape,
		bodyStart,
		footStart,
		subheadings,
		selection,
		setAttributes,
	} = editor;
	const { caption, note } = attributes;
	const { rows } = measure( attributes.rows );
	const { hovered, pointerRef } = usePointer( editor );
	const ref = useMergeRefs( [
		pointerRef,
		useKeyboard( editor ),
		useListKeys( editor ),
		useCaretAfterObjects(),
	] );

	// The rows that are drawn decide the columns' widths, so none comes or goes during a click.
	const scrollRef = useRef< HTMLDivElement >( null );
	const isOpen = useSettled( isSelected, scrollRef );
	const settledRow = useSettled( selection.active.top, scrollRef );

	const labelText = attributes.isStacked
		? times( shape.width, ( column ) =>
				columnHeaders( attributes, bodyStart, column ).join( ', ' )
			).join( '\n' )
		: undefined;
	const labels = useMemo( () => labelText?.split( '\n' ), [ labelText ] );

	// While the block is selected the arrow keys come back to the active cell instead.
	const entrances = isOpen
		? []
		: [ 0, shape.height - 1 ].map( ( row ) =>
				areaAt( shape, { row, column: 0 } )
			);

	const drawRows = ( from: number, to: number ) =>
		rows.slice( from, to ).map( ( row, offset ) => {
			const index = from + offset;
			const here = ( area?: Area ) =>
				area?.top === index ? area : undefined;
			const { top, bottom } = selection.area;
			return (
				<Row
					key={ index }
					index={ index }
					row={ row }
					areas={ shape.areas[ index ] ?? [] }
					isInHead={ index < bodyStart }
					isSubheading={ subheadings.has( index ) }
					hasRowHeaders={ attributes.hasRowHeaders }
					labels={ labels }
					orders={
						index < bodyStart ? attributes.columnOrders : undefined
					}
					selected={
						top <= index && index < bottom
							? selection.area
							: undefined
					}
					active={ here( selection.active ) }
					hovered={ here( hovered ) }
					entrance={ entrances.find( here ) }
				/>
			);
		} );

	// The first group also keeps the columns' widths steady.
	const pinned = [
		bodyStart,
		settledRow,
		selection.active.top,
		selection.end.row,
		...entrances.map( ( { top } ) => top ),
	].join();
	const obstacle = attributes.sortable && sortObstacle( editor );
	const hasNote = attributes.hasFooter && attributes.footerType === 'note';

	return (
		<LiveContext.Provider value={ { attributes, editor } }>
			<HintsAbove attributes={ attributes } editor={ editor } />
			{ obstacle && <p className="ashlar-warning">{ obstacle }</p> }
			<div ref={ scrollRef } className={ SCROLL_CLASS } tabIndex={ -1 }>
				<table
					ref={ ref }
					aria-rowcount={ shape.height + Number( hasNote ) }
					className={ clsx(
						selection.isRange && 'has-range',
						attributes.sortable && ! obstacle && 'is-sortable'
					) }
				>
					{ attributes.hasCaption && (
						<caption>
							<RichText
								identifier="caption"
								aria-label={ __(
									'Table caption',
									'ashlar-blocks'
								) }
								placeholder={ __(
									'Say what the table shows…',
									'ashlar-blocks'
								) }
								value={ caption }
								onChange={ ( value ) =>
									setAttributes( { caption: value } )
								}
							/>
						</caption>
					) }
					<colgroup>
						{ times( shape.width, ( column ) => (
							<col
								key={ column }
								style={ {
									width: columnWidth( attributes, column ),
								} }
							/>
						) ) }
					</colgroup>
					{ bodyStart > 0 && (
						<thead>{ drawRows( 0, bodyStart ) }</thead>
					) }
					<DrawContext.Provider value={ drawRows }>
						<Body
							{ ...{
								shape,
								bodyStart,
								footStart,
								subheadings,
								pinned,
							} }
						/>
					</DrawContext.Provider>
					{ ( footStart < shape.height || hasNote ) && (
						<Foot version={ editor }>
							{ drawRows( footStart, shape.height ) }
							{ hasNote && (
								<tr className={ NOTE_CLASS }>
									<td colSpan={ shape.width }>
										<RichText
											identifier="note"
											aria-label={ __(
												'Table note',
												'ashlar-blocks'
											) }
											placeholder={ __(
												'Add a note…',
												'ashlar-blocks'
											) }
											value={ note }
											onChange={ ( value ) =>
												setAttributes( { note: value } )
											}
										/>
									</td>
								</tr>
							) }
						</Foot>
					) }
				</table>
			</div>
			<HintsBelow attributes={ attributes } editor={ editor } />
			{ isOpen && tools && (
				<tools.Handles
					editor={ editor }
					boxRef={ scrollRef }
					area={ hovered ?? selection.active }
					widths={ attributes.columnWidths }
				/>
			) }
			{ tools && <tools.TotalProblems attributes={ attributes } /> }
		</LiveContext.Provider>
	);
}
