import { MenuGroup } from '@wordpress/components';
import { __, _n } from '@wordpress/i18n';
import {
	deleteLines,
	duplicateLines,
	insertLine,
	moveDistance,
	moveLines,
	type Axis,
} from '../grid/lines';
import { readTable } from '../grid/stored';
import { Item } from './menu';
import { SortItems } from './sort-items';
import { SubheadingItem } from './subheading-item';
import { shifted } from './use-selection';
import type { Operation, TableEditor } from './use-table-editor';

const wording = ( axis: Axis, count: number ) =>
	axis === 'row'
		? {
				before: __( 'Insert row before', 'ashlar-blocks' ),
				after: __( 'Insert row after', 'ashlar-blocks' ),
				inserted: __( 'Row inserted.', 'ashlar-blocks' ),
				duplicate: _n(
					'Duplicate row',
					'Duplicate rows',
					count,
					'ashlar-blocks'
				),
				duplicated: _n(
					'Row duplicated.',
					'Rows duplicated.',
					count,
					'ashlar-blocks'
				),
				back: _n(
					'Move row up',
					'Move rows up',
					count,
					'ashlar-blocks'
				),
				on: _n(
					'Move row down',
					'Move rows down',
					count,
					'ashlar-blocks'
				),
				moved: _n(
					'Row moved.',
					'Rows moved.',
					count,
					'ashlar-blocks'
				),
				remove: _n(
					'Delete row',
					'Delete rows',
					count,
					'ashlar-blocks'
				),
				removed: _n(
					'Row deleted.',
					'Rows deleted.',
					count,
					'ashlar-blocks'
				),
			}
		: {
				before: __( 'Insert column before', 'ashlar-blocks' ),
				after: __( 'Insert column after', 'ashlar-blocks' ),
				inserted: __( 'Column inserted.', 'ashlar-blocks' ),
				duplicate: _n(
					'Duplicate column',
					'Duplicate columns',
					count,
					'ashlar-blocks'
				),
				duplicated: _n(
					'Column duplicated.',
					'Columns duplicated.',
					count,
					'ashlar-blocks'
				),
				back: _n(
					'Move column earlier',
					'Move columns earlier',
					count,
					'ashlar-blocks'
				),
				on: _n(
					'Move column later',
					'Move columns later',
					count,
					'ashlar-blocks'
				),
				moved: _n(
					'Column moved.',
					'Columns moved.',
					count,
					'ashlar-blocks'
				),
				remove: _n(
					'Delete column',
					'Delete columns',
					count,
					'ashlar-blocks'
				),
				removed: _n(
					'Column deleted.',
					'Columns deleted.',
					count,
					'ashlar-blocks'
				),
			};

interface Props {
	axis: Axis;
	editor: TableEditor;
}

// What can be done with the selected rows or columns.
export function LineMenu( { axis, editor }: Props ) {
	const { anchor, wanted, area } = editor.selection;
	const [ from, to ] =
		axis === 'row' ? [ area.top, area.bottom ] : [ area.left, area.right ];
	const words = wording( axis, to - from );
	const current = readTable( editor.getAttributes() );

	const insert = ( at: number ): Operation => ( {
		change: ( table ) => insertLine( table, axis, at ),
		announce: words.inserted,
		select: { anchor: { ...anchor, [ axis ]: at } },
	} );

	function move( direction: -1 | 1 ): Operation | undefined {
		const distance = moveDistance( current, axis, from, to, direction );
		return distance
			? {
					change: ( table ) =>
						moveLines( table, axis, from, to, distance ),
					announce: words.moved,
					select: shifted( wanted, axis, distance ),
				}
			: undefined;
	}

	const item = ( label: string, operation: Operation | undefined ) => (
		<Item
			label={ label }
			onChoose={ operation && ( () => editor.run( operation ) ) }
		/>
	);

	return (
		<>
			<MenuGroup>
				{ item( words.before, insert( from ) ) }
				{ item( words.after, insert( to ) ) }
				{ item( words.duplicate, {
					change: ( table ) =>
						duplicateLines( table, axis, from, to ),
					announce: words.duplicated,
					select: shifted( wanted, axis, to - from ),
				} ) }
			</MenuGroup>
			<MenuGroup>
				{ item( words.back, move( -1 ) ) }
				{ item( words.on, move( 1 ) ) }
			</MenuGroup>
			<MenuGroup>
				{ axis === 'row' ? (
					<SubheadingItem editor={ editor } />
				) : (
					<SortItems editor={ editor } />
				) }
			</MenuGroup>
			<MenuGroup>
				{ item( words.remove, {
					change: ( table ) => deleteLines( table, axis, from, to ),
					announce: words.removed,
					select: { anchor: { ...anchor, [ axis ]: from } },
				} ) }
			</MenuGroup>
		</>
	);
}
