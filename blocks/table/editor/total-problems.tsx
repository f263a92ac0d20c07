import { speak } from '@wordpress/a11y';
import { useDebounce } from '@wordpress/compose';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Attributes } from '../attributes';
import { sectionsOf } from '../grid/stored';
import { totalProblems } from '../totals/footer';
import type { Problem } from '../totals/tally';
import { siteLocale } from './site-locale';

const short = ( text = '' ) =>
	text.length > 30 ? `${ text.slice( 0, 30 ) }…` : text;

function explain(
	{ cause, text, other }: Problem,
	row: number,
	column: number
): string {
	switch ( cause ) {
		case 'empty':
			return sprintf(
				/* translators: %d: column number. */
				__(
					'Column %d has no total yet, because it has no numbers.',
					'ashlar-blocks'
				),
				column
			);
		case 'text':
			return sprintf(
				/* translators: 1: column number, 2: a cell's text, 3: row number. */
				__(
					'Column %1$d has no total, because “%2$s” in row %3$d is not a number.',
					'ashlar-blocks'
				),
				column,
				short( text ),
				row
			);
		case 'units':
			return sprintf(
				/* translators: 1: column number, 2: a cell's text, 3: row number, 4: another cell's text. */
				__(
					'Column %1$d has no total, because “%2$s” in row %3$d is not in the unit of “%4$s”.',
					'ashlar-blocks'
				),
				column,
				short( text ),
				row,
				short( other )
			);
		case 'marks':
			return sprintf(
				/* translators: 1: column number, 2: a cell's text, 3: row number, 4: another cell's text. */
				__(
					'Column %1$d has no total, because “%2$s” in row %3$d has another decimal mark than “%4$s”.',
					'ashlar-blocks'
				),
				column,
				short( text ),
				row,
				short( other )
			);
	}
}

function Warning( { text }: { text: string } ) {
	// It changes with each keystroke in the cell at fault.
	const say = useDebounce( speak, 1000 );
	useEffect( () => {
		say( text );
	}, [ say, text ] );
	return <p className="ashlar-warning">{ text }</p>;
}

// Says why a column has no total.
export function TotalProblems( { attributes }: { attributes: Attributes } ) {
	const { bodyStart } = sectionsOf( attributes );
	return [ ...totalProblems( attributes, siteLocale() ) ].map(
		( [ column, problem ] ) => (
			<Warning
				key={ column }
				text={ explain(
					problem,
					bodyStart + problem.index + 1,
					column + 1
				) }
			/>
		)
	);
}
