import {
	BlockSettingsMenuControls,
	InspectorControls,
	store as editorStore,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';

interface Props {
	/** The attributes with the look in its new place. */
	change: object;
}

function Move( {
	change,
	clientId,
	menuOf = [ clientId ],
}: Props & { clientId: string; menuOf?: string[] } ) {
	const registry = useRegistry();
	useEffect( () => {
		const editor = registry.dispatch( editorStore );
		const parents = registry
			.select( editorStore )
			.getBlockParents( clientId );
		if (
			[ clientId, ...parents ].some( ( id ) => menuOf.includes( id ) )
		) {
			// Nothing looks different, so it is no undo step and no reason to save.
			void editor.__unstableMarkNextChangeAsNotPersistent();
			void editor.updateBlockAttributes( clientId, change );
		}
	} );
	return null;
}

// For a block that has a look in an attribute of the first release, which "Paste styles" neither copies
// nor replaces. That has no hook, so the look moves when the author opens the block's menu or its styles.
export function MoveToStyle( { change }: Props ) {
	const props = { change, clientId: useBlockEditContext().clientId };
	return (
		<>
			<BlockSettingsMenuControls>
				{ ( { selectedClientIds } ) => (
					<Move { ...props } menuOf={ selectedClientIds } />
				) }
			</BlockSettingsMenuControls>
			<InspectorControls group="styles">
				<Move { ...props } />
			</InspectorControls>
		</>
	);
}
