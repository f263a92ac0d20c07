// The globals that the benchmark's functions see when they run inside the editor.
declare const wp: {
	blocks: typeof import( '@wordpress/blocks' );
	data: {
		dispatch: ( store: 'core/block-editor' ) => {
			resetBlocks: (
				blocks: import( '@wordpress/blocks' ).Block[]
			) => void;
		};
	};
};
