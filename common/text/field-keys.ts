// The editor's own Tab stops at a block's buttons but not at its texts: there it leaves for the
// sidebar, where what is typed next is lost. These handlers are for `onKeyDownCapture`, which is
// before the editor's.
import { focus, placeCaretAtHorizontalEdge } from '@wordpress/dom';
import { flushSync } from '@wordpress/element';
import type { KeyboardEvent } from 'react';

const FIELD = '[contenteditable="true"]';
const OURS = '[data-type^="ashlar/"]';
const ADDS = '.ashlar-add-button, .block-editor-button-block-appender';

// A block of ours inside another, as in a Team, is one form with its siblings.
function stopsFrom( element: HTMLElement, isBackward = false ) {
	const block = element.closest< HTMLElement >( OURS );
	const form = block?.parentElement?.matches( OURS )
		? block.parentElement
		: block;
	const stops = ( form ? focus.tabbable.find( form ) : [] ).filter(
		( stop ): stop is HTMLElement => 'focus' in stop
	);
	const at = stops.indexOf( element );
	if ( ! isBackward ) {
		return stops.slice( at + 1 );
	}
	return stops
		.slice( 0, Math.max( at, 0 ) )
		.filter( ( stop ) => stop !== block )
		.reverse();
}

const takesText = ( stop: HTMLElement ) =>
	stop.matches( `${ FIELD }, ${ OURS }` );

function enter( stop: HTMLElement ) {
	// A block shows its empty fields only once it is selected.
	flushSync( () => stop.focus() );
	const field = stop.matches( FIELD )
		? stop
		: stop.querySelector< HTMLElement >( FIELD );
	if ( field ) {
		placeCaretAtHorizontalEdge( field, true );
	}
}

// What has the focus, unless the key is meant for a shortcut, an input method, a list of
// suggestions or a popover, whose events React sends here too.
function sourceOf( event: KeyboardEvent< HTMLElement > ) {
	const source = event.currentTarget.matches( ':focus' )
		? event.currentTarget
		: event.currentTarget.querySelector< HTMLElement >( ':focus' );
	return source === event.target &&
		! source.hasAttribute( 'aria-owns' ) &&
		! event.isDefaultPrevented() &&
		! event.nativeEvent.isComposing &&
		! ( event.ctrlKey || event.metaKey || event.altKey )
		? source
		: undefined;
}

/**
 * Has Tab go through a block's texts, and Enter leave a text that has `enterKeyHint="next"`.
 *
 * @param event A key, in the element that has this handler.
 */
export function moveBetweenFields( event: KeyboardEvent< HTMLElement > ): void {
	const { key, shiftKey } = event;
	const source = sourceOf( event );
	let next: HTMLElement | undefined;
	if ( source && key === 'Tab' ) {
		[ next ] = stopsFrom( source, shiftKey );
	} else if (
		source?.enterKeyHint === 'next' &&
		key === 'Enter' &&
		! shiftKey
	) {
		const stops = stopsFrom( source );
		next =
			stops.find( takesText ) ??
			stops.find( ( stop ) => stop.matches( ADDS ) ) ??
			source;
	}
	if ( next ) {
		event.preventDefault();
		enter( next );
	}
}

/**
 * The same for a whole block that has buttons between its texts. A letter typed on one of them, or
 * on the block itself, goes to the next text, or else starts a new item.
 *
 * @param event A key, in the block.
 */
export function keepTyping( event: KeyboardEvent< HTMLElement > ): void {
	moveBetweenFields( event );
	const source = sourceOf( event );
	if ( source?.matches( `button, ${ OURS }` ) && /^\S$/u.test( event.key ) ) {
		const stops = stopsFrom( source );
		const next = stops.find( takesText );
		if ( next ) {
			enter( next );
		} else {
			const add = [ source, ...stops ].find( ( stop ) =>
				stop.matches( ADDS )
			);
			flushSync( () => add?.click() );
			// The editor has put the focus on a new block's first button.
			const added = source.ownerDocument
				.querySelector( 'button:focus' )
				?.closest< HTMLElement >( OURS );
			if ( add && added ) {
				enter( added );
			}
		}
	}
}
