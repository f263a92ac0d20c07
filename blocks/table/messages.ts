import { __, _x, sprintf } from '@wordpress/i18n';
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

export const totalNames = () => ( {
	sum: __( 'Sum', 'ashlar-blocks' ),
	average: __( 'Average', 'ashlar-blocks' ),
	min: __( 'Minimum', 'ashlar-blocks' ),
	max: __( 'Maximum', 'ashlar-blocks' ),
	count: _x( 'Count', 'how many cells are filled', 'ashlar-blocks' ),
} );
