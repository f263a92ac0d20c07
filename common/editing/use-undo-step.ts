import { store as editorStore } from '@wordpress/block-editor';
import { useDispatch } from '@wordpress/data';
import { useCallback, useRef } from '@wordpress/element';

/**
 * Gives a `setAttributes` whose every call is an undo step of its own. The editor folds successive
 * changes of the same attributes into one, which suits typing and nothing else. Successive calls that
 * name the same series are one step.
 *
 * @param setAttributes The block's own.
 */
export function useUndoStep< Change >(
	setAttributes: ( change: Change ) => void
) {
	// There is no stable way to end an undo step.
	const { __unstableMarkLastChangeAsPersistent: endStep } =
		useDispatch( editorStore );
	const seriesRef = useRef< string >();
	return useCallback(
		( change: Change, series?: string ) => {
			if ( ! series || series !== seriesRef.current ) {
				void endStep();
			}
			seriesRef.current = series;
			setAttributes( change );
			if ( ! series ) {
				void endStep();
			}
		},
		[ endStep, setAttributes ]
	);
}
