import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { Placeholder, Spinner } from '@wordpress/components';
import { lazyChunk } from '../../common/editing/lazy-chunk';
import { HEIGHT, type Attributes } from './attributes';
import { clamp } from './geo/point';

const useEditor = lazyChunk(
	() => import( /* webpackChunkName: "map/edit" */ './edit' )
);

function Waiting( { height }: { height: number } ) {
	return (
		<div { ...useBlockProps() }>
			<Placeholder
				style={ { height: clamp( height, HEIGHT.min, HEIGHT.max ) } }
			>
				<Spinner />
			</Placeholder>
		</div>
	);
}

// A map waits for its provider's script anyway, so only posts with one load its editor.
export function LazyEdit( props: BlockEditProps< Attributes > ) {
	const editor = useEditor( props.isSelected );
	return editor ? (
		<editor.Edit { ...props } />
	) : (
		<Waiting height={ props.attributes.height } />
	);
}
