import { useBlockProps, useSettings } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { ButtonWithLink } from '../../toolkit';
import { useLock } from '../../common/bindings/locks';
import type { Attributes } from './attributes';
import { buttonStyling } from './button-styling';

export function Edit( {
	attributes,
	setAttributes,
}: BlockEditProps< Attributes > ) {
	const { text, url, target, rel, type, id } = attributes;
	const [ fluid, layout ] = useSettings( 'typography.fluid', 'layout' );
	const lock = useLock();

	return (
		<div { ...useBlockProps() }>
			<ButtonWithLink
				{ ...buttonStyling( attributes, {
					typography: { fluid },
					layout,
				} ) }
				isOnlyLink
				identifier="text"
				isUrlLocked={ !! lock( 'url' ) }
				value={ { text, url, target, rel, type, id } }
				onChange={ setAttributes }
			/>
		</div>
	);
}
