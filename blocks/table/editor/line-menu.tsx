import { MenuGroup } from '@wordpress/components';
import { deleteLines } from '../grid/delete-lines';
import { duplicateLines } from '../grid/duplicate-lines';
import { insertLine, type Axis } from '../grid/lines';
import { moveDistance, moveLines } from '../grid/move-lines';
import { readTable } from '../grid/stored';
import { lineWording } from './line-wording';
import { Item } from './menu';
import { linesOf, selectAndSay, wholeLines } from './selecting';
import { SortItems } from './sort-items';
import { SubheadingItem } from './subheading-item';
import { shifted } from './use-selection';
import type { Operation, TableEditor } from './use-table-editor';

interface Props {
	axis: Axis;
	editor: TableEditor;
}

// What can be done with the selected rows or columns.
export function LineMenu( { axis, editor }: Props ) {
	const { anchor, wanted, area } = editor.selection;
	const [ from, to ] = linesOf( area, axis );
	const words = lineWording( axis, to - from );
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
				<Item
					label={ words.select }
					onChoose={ () =>
						selectAndSay( editor, wholeLines( area, axis ), 'end' )
					}
				/>
			</MenuGroup>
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
