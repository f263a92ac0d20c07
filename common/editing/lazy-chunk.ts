import { useEvent } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useErrorNotice } from './use-error-notice';

/**
 * Makes a hook for a part of the editor that only some posts need. It loads as soon as a block uses
 * the hook, and so is there before it is wanted. Its strings need `Assets::translate_chunk()`.
 *
 * @param load Imports the chunk.
 */
export function lazyChunk< Chunk extends object >(
	load: () => Promise< Chunk >
) {
	let loaded: Chunk | undefined;

	/**
	 * Gives the chunk, once it is there.
	 *
	 * @param isWanted Tries again after a failure, and has the next one reported.
	 */
	return function useChunk( isWanted: boolean ): Chunk | undefined {
		const [ chunk, setChunk ] = useState( loaded );
		const showError = useEvent( useErrorNotice() );
		useEffect( () => {
			load().then(
				( result ) => setChunk( ( loaded = result ) ),
				() =>
					isWanted &&
					showError(
						__(
							'This block’s tools could not be loaded. Check the connection and select the block again, or save and reload.',
							'ashlar-blocks'
						)
					)
			);
		}, [ isWanted, showError ] );
		return chunk;
	};
}
