import { __, sprintf } from '@wordpress/i18n';
import { localeOf } from '../../common/text/locale';
import { MAX_CELLS } from './grid/shape';

export const tooManyCells = (): string =>
	sprintf(
		/* translators: %s: the most cells that a table can have. */
		__(
			'A table can have at most %s cells. Split the data into several tables.',
			'ashlar-blocks'
		),
		MAX_CELLS.toLocaleString( localeOf() )
	);
