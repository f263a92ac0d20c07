import { store as editorStore } from '@wordpress/block-editor';
import { useDispatch } from '@wordpress/data';
import { useCallback } from '@wordpress/element';

/**
 * Gives a `setAttributes` whose every call is an undo step of its own. The editor folds successive
 * changes of the same attributes into one, which suits typing and nothing else.
 *
 * @param setAttributes The block's own.
 */
export function useUndoStep< Change >(
	setAttributes: ( change: Change ) => void
) {
	// There is no stable way to end an undo step.
	const { __unstableMarkLastChangeAsPersistent: endStep } =
		useDispatch( editorStore );
	return useCallback(
		( change: Change ) => {
			void endStep();
			setAttributes( change );
			void endStep();
		},
		[ endStep, setAttributes ]
	);
}
