// What the checks have found in the post being edited.
import { store as blockStore } from '@wordpress/block-editor';
import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useSyncExternalStore } from '@wordpress/element';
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

export function watch( rules: Rules ): void {
	const check = createChecker( rules );
	const run = debounce( () => {
		const type = String( select( editorStore ).getCurrentPostType() );
		// A template has no content of its own to publish, and a pattern can stand under any heading.
		const blocks = /^wp_(template|navigation)/.test( type )
			? []
			: postBlocks();
		const next = check(
			blocks,
			( { clientId } ) => select( blockStore ).getBlocks( clientId ),
			type === 'wp_block' ? 6 : 1
		);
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
