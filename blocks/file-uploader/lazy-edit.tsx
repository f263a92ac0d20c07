import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { Placeholder, Spinner } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { lazyChunk } from '../../common/editing/lazy-chunk';
import type { Attributes } from './attributes';
import { rootProps } from './markup';

const useEditor = lazyChunk(
	() => import( /* webpackChunkName: "file-uploader/edit" */ './edit' )
);

// Only posts with a list load its editor. The root outlasts the wait, and so does the focus on it.
export function LazyEdit( props: BlockEditProps< Attributes > ) {
	const editor = useEditor( props.isSelected );
	const rootRef = useRef< HTMLElement >( null );
	return (
		<div
			{ ...useBlockProps( {
				...rootProps( props.attributes ),
				ref: rootRef,
			} ) }
		>
			{ editor ? (
				<editor.Edit { ...props } rootRef={ rootRef } />
			) : (
				<Placeholder>
					<Spinner />
				</Placeholder>
			) }
		</div>
	);
}
