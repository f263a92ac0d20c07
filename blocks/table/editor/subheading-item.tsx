import { __ } from '@wordpress/i18n';
import { setSubheading } from '../grid/cells';
import { isClearAbove } from '../grid/shape';
import { Item } from './menu';
import type { TableEditor } from './use-table-editor';

export function SubheadingItem( { editor }: { editor: TableEditor } ) {
	const { shape, bodyStart, footStart, subheadings, selection, run } = editor;
	const { top, bottom } = selection.area;
	const isOn = subheadings.has( top );
	const isPossible =
		shape.width > 1 &&
		bottom === top + 1 &&
		bodyStart <= top &&
		top < footStart &&
		isClearAbove( shape, top ) &&
		isClearAbove( shape, bottom );
	return (
		<Item
			label={ __( 'Subheading', 'ashlar-blocks' ) }
			isChecked={ isOn }
			onChoose={
				isPossible &&
				( () =>
					run( {
						change: ( table ) =>
							setSubheading( table, top, ! isOn ),
						announce: __( 'Headers changed.', 'ashlar-blocks' ),
						select: { anchor: { row: top, column: 0 } },
					} ) )
			}
		/>
	);
}
