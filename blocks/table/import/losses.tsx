import { Notice } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Loss } from './types';

const RANGES = 12;

function lossText( { format, ranges }: Loss ): string {
	const cells =
		ranges.slice( 0, RANGES ).join( ', ' ) +
		( ranges.length > RANGES ? ', …' : '' );
	return format
		? sprintf(
				/* translators: 1: a number format's code, 2: cells, such as “B2:B9, D4”. */
				__(
					'The format %1$s cannot be applied, so these cells come in plainer. Check them: %2$s',
					'ashlar-blocks'
				),
				// Isolated, so that a right-to-left sentence does not reorder the code.
				`\u2066${ format }\u2069`,
				cells
			)
		: sprintf(
				/* translators: %s: cells, such as “B2:B9, D4”. */
				__(
					'These cells come in without their link, which is calculated or is not a web address. Add it afterwards: %s',
					'ashlar-blocks'
				),
				cells
			);
}

// Names the cells of a workbook that do not come in as it shows them.
export function Losses( { losses = [] }: { losses?: Loss[] } ) {
	return (
		losses.length > 0 && (
			<Notice status="warning" isDismissible={ false }>
				{ losses.map( ( loss ) => (
					<p key={ loss.format ?? '' }>{ lossText( loss ) }</p>
				) ) }
			</Notice>
		)
	);
}
