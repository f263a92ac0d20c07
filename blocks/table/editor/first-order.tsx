import { __, sprintf } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import type { Attributes } from '../attributes';
import { times } from '../grid/grid';
import { perColumn } from '../grid/stored';
import { columnName } from './column-name';
import type { TableEditor } from './use-table-editor';

interface Props {
	settings: Attributes;
	editor: TableEditor;
}

// The column and direction that visitors find the rows in.
export function FirstOrder( { settings, editor }: Props ) {
	const { shape, bodyStart, commit } = editor;
	const orders = times( shape.width, ( column ) =>
		settings.columnOrders?.[ column ] === 'none' ? 'none' : ''
	);
	const options: Record< string, string > = {
		'': __( 'As in the editor', 'ashlar-blocks' ),
	};
	let value = '';
	orders.forEach( ( order, column ) => {
		const header = shape.slots[ bodyStart - 1 ]?.[ column ];
		if ( order || ! header || header.right - header.left > 1 ) {
			return;
		}
		const name = columnName( settings, column );
		Object.assign( options, {
			[ `${ column } ascending` ]: sprintf(
				/* translators: %s: a column's header. */
				__( '%s, ascending', 'ashlar-blocks' ),
				name
			),
			[ `${ column } descending` ]: sprintf(
				/* translators: %s: a column's header. */
				__( '%s, descending', 'ashlar-blocks' ),
				name
			),
		} );
		const own = `${ column } ${ settings.columnOrders?.[ column ] }`;
		value ||= own in options ? own : '';
	} );

	function choose( choice: string ) {
		const [ chosen, direction ] = choice.split( ' ' );
		commit( {
			columnOrders: perColumn(
				orders.map( ( order, column ) =>
					`${ column }` === chosen ? direction : order
				)
			),
		} );
	}

	return (
		<Choice
			label={ __( 'First order', 'ashlar-blocks' ) }
			help={
				value &&
				__(
					'The rows are in this order on the page, and stay as they are here.',
					'ashlar-blocks'
				)
			}
			value={ value }
			options={ options }
			onChange={ choose }
		/>
	);
}
