import { useBlockProps } from '@wordpress/block-editor';
import { EDITOR_ONLY } from '../../toolkit/block/editor-only';
import type { Attributes } from './attributes';
import { rootProps, SCROLL_CLASS, tableHtml } from './markup';

export function save( { attributes }: { attributes: Attributes } ) {
	const props = useBlockProps.save( rootProps( attributes ) );
	return (
		<div { ...props } { ...( ! attributes.rows.length && EDITOR_ONLY ) }>
			<div className={ SCROLL_CLASS }>
				<table
					dangerouslySetInnerHTML={ {
						__html: tableHtml( attributes ),
					} }
				/>
			</div>
		</div>
	);
}
