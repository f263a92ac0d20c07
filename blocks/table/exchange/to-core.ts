// What core's Table can hold of ours.
import { store as blockEditorStore } from '@wordpress/block-editor';
import type { Block } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { isBlank } from '../../../common/text/rich-text';
import type { Attributes } from '../attributes';
import { lookProps } from '../cell-look';
import { loadTools } from '../editor/use-tools';
import type { StoredCell } from '../grid/shape';
import { listsAsLines } from '../html/list-lines';

/**
 * Gives a cell's content for core's Table. A text color becomes core's highlight, unless it was chosen
 * for a background, without which it may be unreadable.
 *
 * @param cell The cell.
 */
export function coreContent( cell: StoredCell ): string {
	const html = listsAsLines( cell.content );
	const color = lookProps( cell )?.data[ 'data-color' ];
	if ( ! color || cell.background || isBlank( html ) ) {
		return html;
	}
	const [ style, preset ] = color.startsWith( '#' )
		? [ `;color:${ color }`, '' ]
		: [ '', ` has-${ color }-color` ];
	return `<mark style="background-color:transparent${ style }" class="has-inline-color${ preset }">${ html }</mark>`;
}

/**
 * Says what a transform has lost, once its block is in the post. The one that the block switcher makes
 * for its preview never gets there.
 *
 * @param table What was transformed.
 * @param block What it became.
 */
export function reportLosses( table: Attributes, block: Block ): void {
	setTimeout( () => {
		if ( select( blockEditorStore ).getBlockAttributes( block.clientId ) ) {
			// The table has asked for its tools already, and has said so if they failed to load.
			loadTools().then(
				( { showLosses } ) => showLosses( table ),
				() => {}
			);
		}
	} );
}
