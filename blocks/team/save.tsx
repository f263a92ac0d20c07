import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { rootProps, type Attributes } from './attributes';

export function save( { attributes }: { attributes: Attributes } ) {
	return (
		<div
			{ ...useInnerBlocksProps.save(
				useBlockProps.save( rootProps( attributes ) )
			) }
		/>
	);
}
