import { __, sprintf } from '@wordpress/i18n';
import type { Attributes } from '../attributes';
import { sectionsOf } from '../grid/stored';
import { columnHeaders } from './cell-name';

/**
 * What visitors' controls call a column.
 *
 * @param attributes The block's attributes.
 * @param column     The column.
 */
export const columnName = ( attributes: Attributes, column: number ): string =>
	columnHeaders(
		attributes,
		sectionsOf( attributes ).bodyStart,
		column
	).join( ', ' ) ||
	/* translators: %d: column number. */
	sprintf( __( 'Column %d', 'ashlar-blocks' ), column + 1 );
