import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink } from '../../toolkit';
import { hideUnfinished } from '../../common/link/link-value';
import type { Attributes } from './attributes';
import { buttonStyling } from './button-styling';

export function save( { attributes }: { attributes: Attributes } ) {
	return (
		<div { ...useBlockProps.save( hideUnfinished( attributes ) ) }>
			<ButtonWithLink.View
				{ ...buttonStyling( attributes ) }
				value={ attributes }
			/>
		</div>
	);
}
