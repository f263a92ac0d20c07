import { store as coreStore } from '@wordpress/core-data';
import { useRegistry, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';

/**
 * Puts the status back after the server has refused to publish. The editor would keep "publish" as
 * an edit, and with it hide Save draft and fail every later save.
 */
export function useDraftAfterRefusal(): void {
	const registry = useRegistry();
	const error = useSelect( ( select ) => {
		const { getCurrentPostType, getCurrentPostId } = select( editorStore );
		return select( coreStore ).getLastEntitySaveError(
			'postType',
			String( getCurrentPostType() ),
			getCurrentPostId() ?? 0
		);
	}, [] );

	useEffect( () => {
		const status = registry
			.select( editorStore )
			.getCurrentPostAttribute( 'status' );
		if ( error?.code === 'ashlar_invalid_content' ) {
			void registry
				.dispatch( editorStore )
				.editPost(
					{ status: status === 'auto-draft' ? 'draft' : status },
					{ undoIgnore: true }
				);
		}
	}, [ error, registry ] );
}
