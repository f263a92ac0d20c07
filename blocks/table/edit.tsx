import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import type { Attributes } from './attributes';
import { Placeholder } from './editor/placeholder';
import { Sidebar } from './editor/sidebar';
import { TableView } from './editor/table-view';
import { Toolbar } from './editor/toolbar';
import { useTableEditor } from './editor/use-table-editor';
import { cellAt } from './grid/stored';
import { rootProps } from './markup';

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const editor = useTableEditor( attributes, setAttributes, rootRef );
	const blockProps = useBlockProps( {
		...rootProps( attributes ),
		ref: rootRef,
	} );

	return (
		<div { ...blockProps }>
			{ editor.shape.width === 0 ? (
				<Placeholder attributes={ attributes } editor={ editor } />
			) : (
				<>
					<TableView
						attributes={ attributes }
						editor={ editor }
						isSelected={ isSelected }
					/>
					{ isSelected && (
						<Toolbar
							editor={ editor }
							align={
								cellAt(
									attributes.rows,
									editor.selection.active
								).align
							}
						/>
					) }
					{ isSelected && (
						<Sidebar settings={ attributes } editor={ editor } />
					) }
				</>
			) }
		</div>
	);
}
