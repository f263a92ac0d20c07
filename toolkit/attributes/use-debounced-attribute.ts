import { useEvent, useInstanceId } from '@wordpress/compose';
import { useEffect, useRef, useState } from '@wordpress/element';
import { addFilter, removeFilter } from '@wordpress/hooks';
import { editedContent } from '../../common/editing/post-editor';

/**
 * Holds a field's value while the author types, and stores it after a pause. It is stored at once
 * on blur, on any shortcut, when the post is saved, and on unmount.
 *
 * @param value    The stored value.
 * @param onChange Stores a value.
 * @param delay    The pause, in milliseconds.
 * @return Props for the field.
 */
export function useDebouncedAttribute< Value >(
	value: Value,
	onChange: ( value: Value ) => void,
	delay = 300
) {
	const [ draft, setDraft ] = useState< { value: Value } >();
	const pendingRef = useRef( draft );
	const hook = useInstanceId( useDebouncedAttribute, 'ashlar/debounced' );

	const flush = useEvent( () => {
		const pending = pendingRef.current;
		pendingRef.current = undefined;
		if ( pending ) {
			onChange( pending.value );
			setDraft( undefined );
		}
	} );

	useEffect( () => {
		if ( ! draft ) {
			return;
		}
		const timer = setTimeout( flush, delay );
		// Saving and undo both look at the post before any filter could run.
		const onKeyDown = ( event: KeyboardEvent ) =>
			( event.ctrlKey || event.metaKey ) && flush();
		window.addEventListener( 'keydown', onKeyDown, true );
		addFilter( 'editor.preSavePost', hook, ( edits: object ) => {
			flush();
			return { ...edits, content: editedContent() };
		} );
		return () => {
			clearTimeout( timer );
			window.removeEventListener( 'keydown', onKeyDown, true );
			removeFilter( 'editor.preSavePost', hook );
		};
	}, [ draft, delay, flush, hook ] );
	useEffect( () => flush, [ flush ] );

	return {
		value: draft ? draft.value : value,
		onChange: ( next: Value ) =>
			setDraft( ( pendingRef.current = { value: next } ) ),
		onBlur: flush,
	};
}
