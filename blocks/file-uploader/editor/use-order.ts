import { store as editorStore } from '@wordpress/block-editor';
import { useEvent } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import type { ControlProps } from '../../../common/controls/control-props';
import type { Attributes, ListedFile } from '../attributes';
import { sorted } from './sort';

/**
 * Keeps a sorted list sorted while its rows are edited.
 *
 * @param props  The block's attributes and their setter.
 * @param isOpen Whether it is being edited.
 * @return Takes the edited rows.
 */
export function useOrder( props: ControlProps< Attributes >, isOpen: boolean ) {
	const { files, sortBy } = props.attributes;
	const { __unstableMarkNextChangeAsNotPersistent: skipStep } =
		useDispatch( editorStore );
	const wasEditedRef = useRef( false );

	// A renamed file moves afterwards, and not from under the caret.
	const settle = useEvent( () => {
		const next = sorted( files, sortBy );
		if ( next !== files ) {
			void skipStep();
			props.setAttributes( { files: next } );
		}
	} );
	useEffect( () => {
		if ( ! isOpen && wasEditedRef.current ) {
			wasEditedRef.current = false;
			settle();
		}
	}, [ isOpen, settle ] );

	return ( next: ListedFile[] ) => {
		wasEditedRef.current = true;
		const isMoved =
			sortBy !== 'manual' &&
			next.length === files.length &&
			next.some( ( { url }, at ) => url !== files[ at ]?.url );
		props.setAttributes(
			isMoved ? { files: next, sortBy: 'manual' } : { files: next }
		);
	};
}
