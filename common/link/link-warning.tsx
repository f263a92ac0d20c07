import { __ } from '@wordpress/i18n';
import type { LinkValue } from '../../toolkit';
import { isBlank } from '../text/rich-text';
import { hasUrl } from './link-value';

interface Props {
	id: string;
	link: LinkValue;
	onAddLink: () => void;
}

// Says what an unfinished link lacks, beside the link.
export function LinkWarning( { id, link, onAddLink }: Props ) {
	let message: string = __( 'Hidden until it has text.', 'ashlar-blocks' );
	if ( ! hasUrl( link ) ) {
		message = isBlank( link.text )
			? __( 'Hidden until it has text and a link.', 'ashlar-blocks' )
			: __( 'Hidden until it has a link.', 'ashlar-blocks' );
	}

	return (
		<span className="ashlar-warning">
			<span id={ id }>{ message }</span>
			{ ! hasUrl( link ) && (
				<button type="button" onClick={ onAddLink }>
					{ __( 'Add link', 'ashlar-blocks' ) }
				</button>
			) }
		</span>
	);
}
