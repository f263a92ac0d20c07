import { __ } from '@wordpress/i18n';
import type { TableEditor } from './use-table-editor';

/**
 * Says why visitors cannot sort a table, if they cannot. Mirrors blocks/table/server/Controls/Options.php.
 *
 * @param editor The table's editor.
 */
export function sortObstacle( editor: TableEditor ): string | undefined {
	const { shape, bodyStart, footStart, subheadings } = editor;
	if (
		shape.merged.some(
			( { top } ) =>
				bodyStart <= top && top < footStart && ! subheadings.has( top )
		)
	) {
		return __(
			'Visitors cannot sort this table while its body has merged cells. Split them.',
			'ashlar-blocks'
		);
	}
	if (
		! shape.slots[ bodyStart - 1 ]?.some(
			( area ) => area && area.right - area.left === 1
		)
	) {
		return __(
			'Visitors sort by a column’s own header, and this table has none. Switch column headers on.',
			'ashlar-blocks'
		);
	}
	return undefined;
}
