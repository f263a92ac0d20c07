import { safeHTML } from '@wordpress/dom';
import { useListeners } from '../editor/use-listeners';
import { useLockNotice } from './use-lock-notice';

interface Props {
	content: string;
	label: string;
}

// A cell from a source. It is editable to the browser, so that it has a caret and the editor leaves
// the keys to it, as in any other cell. Every change is then refused.
export function LockedText( { content, label }: Props ) {
	const sayLocked = useLockNotice();
	const html = safeHTML( content );
	function refuse( event: Event ) {
		event.preventDefault();
		event.stopPropagation();
		sayLocked();
	}
	// An input method's text cannot be refused, only taken out again.
	function restore( { currentTarget }: Event ) {
		Object.assign( currentTarget ?? {}, { innerHTML: html } );
	}
	const ref = useListeners( {
		beforeinput: refuse,
		paste: refuse,
		cut: refuse,
		compositionend: restore,
		keydown( event ) {
			if ( [ 'Enter', 'Backspace', 'Delete' ].includes( event.key ) ) {
				refuse( event );
			}
		},
	} );

	return (
		<div
			ref={ ref }
			className="rich-text"
			role="textbox"
			aria-readonly
			aria-label={ label }
			contentEditable
			inputMode="none"
			spellCheck={ false }
			dangerouslySetInnerHTML={ { __html: html } }
		/>
	);
}
