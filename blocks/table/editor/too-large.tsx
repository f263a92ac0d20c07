import { useBlockProps } from '@wordpress/block-editor';
import { Placeholder } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { localeOf } from '../../../common/text/locale';
import { MAX_CELLS } from '../grid/shape';
import { tableIcon } from '../icons';

// Stands in for a table whose markup claims more cells than can be laid out.
export function TooLarge() {
	return (
		<div { ...useBlockProps() }>
			<Placeholder
				icon={ tableIcon }
				label={ __(
					'This table is too large to edit',
					'ashlar-blocks'
				) }
				instructions={ sprintf(
					/* translators: %s: the most cells that a table can have. */
					__(
						'Its rows and merged cells span more than %s cells. It stays as it was saved. Make it smaller in the code editor, or delete it.',
						'ashlar-blocks'
					),
					MAX_CELLS.toLocaleString( localeOf() )
				) }
			/>
		</div>
	);
}
