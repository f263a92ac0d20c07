import { useEffect, useState } from '@wordpress/element';
import type { RefObject } from 'react';

let isPressed = false;
let timer: ReturnType< typeof setTimeout > | undefined;
const waiting = new Set< () => void >();

function press( { button }: MouseEvent ) {
	clearTimeout( timer );
	isPressed = button === 0;
	if ( ! isPressed ) {
		release();
	}
}

function release() {
	isPressed = false;
	waiting.forEach( ( settle ) => settle() );
	waiting.clear();
}

// The click follows the mouse-up in the same task.
function releaseAfterClick() {
	clearTimeout( timer );
	timer = setTimeout( release );
}

// A native drag, a menu or a dialog can swallow the mouse-up.
function releaseIfUp( { buttons }: MouseEvent ) {
	if ( isPressed && ! buttons ) {
		release();
	}
}

// A document takes each listener once, however often it is added.
function watch( target: Document ) {
	target.addEventListener( 'mousedown', press, true );
	target.addEventListener( 'mouseup', releaseAfterClick, true );
	target.addEventListener( 'mousemove', releaseIfUp, true );
	target.addEventListener( 'dragend', release, true );
	target.addEventListener( 'keydown', release, true );
}

/**
 * Follows a value, except while the mouse button is down. The selection changes on mouse-down, and a
 * row that came or went with it would move what is under the pointer, and so lose the click.
 *
 * @param value What decides whether something takes room, such as the block's `isSelected`.
 * @param ref   An element in the document that it takes room in.
 */
export function useSettled< Value extends boolean | number | undefined >(
	value: Value,
	ref: RefObject< HTMLElement >
): Value {
	const [ settled, setSettled ] = useState( value );
	if ( ! isPressed && ! Object.is( settled, value ) ) {
		setSettled( value );
	}

	useEffect( () => {
		if ( ref.current ) {
			watch( ref.current.ownerDocument );
		}
	}, [ ref ] );

	useEffect( () => {
		const settle = () => setSettled( value );
		if ( isPressed ) {
			waiting.add( settle );
		} else {
			settle();
		}
		return () => void waiting.delete( settle );
	}, [ value ] );

	return settled;
}
