import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { columnsStyle } from '../../common/controls/columns';
import type { Attributes } from './attributes';

export function save( { attributes }: { attributes: Attributes } ) {
	return (
		<div
			{ ...useInnerBlocksProps.save(
				useBlockProps.save( {
					style: columnsStyle( attributes.columns ),
				} )
			) }
		/>
	);
}
