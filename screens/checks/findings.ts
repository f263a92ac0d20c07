// What the checks have found in the post being edited.
import { store as blockStore } from '@wordpress/block-editor';
import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useSyncExternalStore } from '@wordpress/element';
import { withOverrides } from '../../common/bindings/bindings';
import {
	createChecker,
	type Problem,
	type Rules,
} from '../../common/rules/check';

declare global {
	interface AshlarConfig {
		rules: Rules;
	}
}

/** Checks wait for a pause in typing. */
const PAUSE = 250;

let findings: { problems: Problem[]; full: string[] } = {
	problems: [],
	full: [],
};
const listeners = new Set< () => void >();

/** The post's own blocks. With its template showing, they are inside Post Content. */
export function postBlocks() {
	const { getBlocks, getBlocksByName } = select( blockStore );
	const isInTemplate =
		select( editorStore ).getRenderingMode() === 'template-locked';
	return getBlocks(
		isInTemplate ? getBlocksByName( 'core/post-content' )[ 0 ] : undefined
	);
}

/**
 * A block's attributes, with the overrides of the synced pattern that it is in.
 *
 * @param clientId The block.
 */
export function attributesOf( clientId: string ): Record< string, unknown > {
	const { getBlockAttributes, getBlockParentsByBlockName } =
		select( blockStore );
	const attributes = getBlockAttributes( clientId ) ?? {};
	const [ pattern ] = attributes.metadata
		? getBlockParentsByBlockName( clientId, 'core/block', true )
		: [];
	return pattern
		? withOverrides( attributes, getBlockAttributes( pattern )?.content )
		: attributes;
}

const childrenOf = ( parent: { clientId: string } ) =>
	select( blockStore )
		.getBlocks( parent.clientId )
		.map( ( { clientId, name } ) => ( {
			clientId,
			name,
			attributes: attributesOf( clientId ),
		} ) );

export function watch( rules: Rules ): void {
	const check = createChecker( rules );
	const run = debounce( () => {
		const type = String( select( editorStore ).getCurrentPostType() );
		// A template has no content of its own to publish, and a pattern can stand under any heading.
		const blocks = /^wp_(template|navigation)/.test( type )
			? []
			: postBlocks();
		const next = check( blocks, childrenOf, type === 'wp_block' ? 6 : 1 );
		if ( JSON.stringify( next ) !== JSON.stringify( findings ) ) {
			findings = next;
			listeners.forEach( ( listener ) => listener() );
		}
	}, PAUSE );
	subscribe( run, blockStore );
}

function listen( listener: () => void ) {
	listeners.add( listener );
	return () => void listeners.delete( listener );
}

export const useFindings = () => useSyncExternalStore( listen, () => findings );
