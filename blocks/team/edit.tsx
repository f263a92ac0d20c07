import {
	InnerBlocks,
	store as editorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useRef } from '@wordpress/element';
import { lazyChunk } from '../../common/editing/lazy-chunk';
import { useSettled } from '../../common/editing/use-settled';
import { keepTyping } from '../../common/text/field-keys';
import { rootProps, type Attributes } from './attributes';

const useControls = lazyChunk(
	() => import( /* webpackChunkName: "team/controls" */ './controls' )
);

const MEMBER = {
	name: 'ashlar/bio',
	attributes: { arrangement: 'centered', level: 3 },
};
const TEMPLATE = [ 1, 2, 3 ].map( () => [ MEMBER.name, MEMBER.attributes ] );

export function Edit( {
	attributes,
	setAttributes,
	clientId,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const { maxMembers } = attributes;
	const controls = useControls( isSelected );
	const { count, isInside } = useSelect(
		( select ) => ( {
			count: select( editorStore ).getBlockCount( clientId ),
			isInside: select( editorStore ).hasSelectedInnerBlock( clientId ),
		} ),
		[ clientId ]
	);
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected || isInside, rootRef );
	const isFull = !! maxMembers && count >= maxMembers;
	const props = useInnerBlocksProps(
		useBlockProps( { ...rootProps( attributes ), ref: rootRef } ),
		{
			// With nothing allowed, the inserter and Duplicate stop too.
			allowedBlocks: isFull ? [] : [ MEMBER.name ],
			renderAppender:
				! isFull &&
				( isOpen || ! count ) &&
				InnerBlocks.ButtonBlockAppender,
			template: TEMPLATE.slice( 0, maxMembers || undefined ),
			defaultBlock: MEMBER,
			directInsert: true,
			orientation: 'horizontal',
		}
	);

	return (
		<>
			{ controls && (
				<controls.Controls { ...{ attributes, setAttributes } } />
			) }
			<div { ...props } onKeyDownCapture={ keepTyping } />
		</>
	);
}
