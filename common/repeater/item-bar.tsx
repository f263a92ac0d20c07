import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	chevronDown,
	chevronUp,
	copy,
	dragHandle,
	Icon,
	trash,
} from '@wordpress/icons';
import type { PointerEvent, ReactElement } from 'react';

export interface Actions {
	move: ( from: number, to: number ) => void;
	duplicate?: ( index: number ) => void;
	remove: ( index: number ) => void;
}

interface Props {
	label: string;
	index: number;
	count: number;
	actions: Actions;
}

const TARGET = 'data-drop';

// Pointer events, because the editor takes every native drag inside a block for a drag of the block.
function drag(
	event: PointerEvent< HTMLElement >,
	onDrop: ( index: number ) => void
) {
	const handle: HTMLElement = event.currentTarget;
	const list = handle.closest( '.ashlar-item' )?.parentElement;
	const items = [
		...( list?.querySelectorAll( ':scope > .ashlar-item' ) ?? [] ),
	];
	const controller = new AbortController();
	const options = { signal: controller.signal };
	let target: Element | undefined;

	function mark( item?: Element ) {
		target?.removeAttribute( TARGET );
		target = item;
		target?.setAttribute( TARGET, '' );
	}
	function end( { type }: Event ) {
		const index = target ? items.indexOf( target ) : -1;
		mark();
		controller.abort();
		if ( type === 'pointerup' && index >= 0 ) {
			onDrop( index );
		}
	}

	handle.setPointerCapture( event.pointerId );
	handle.addEventListener(
		'pointermove',
		( { clientX, clientY } ) => {
			const under = handle.ownerDocument.elementsFromPoint(
				clientX,
				clientY
			);
			mark( items.find( ( item ) => under.includes( item ) ) );
		},
		options
	);
	handle.addEventListener( 'pointerup', end, options );
	handle.addEventListener( 'pointercancel', end, options );
}

// The controls of the item that is being edited.
export function ItemBar( {
	label,
	index,
	count,
	actions: { move, duplicate, remove },
}: Props ) {
	const button = (
		icon: ReactElement,
		name: string,
		onClick: () => void,
		disabled = false
	) => (
		<Button
			size="small"
			icon={ icon }
			label={ name }
			accessibleWhenDisabled
			disabled={ disabled }
			onClick={ onClick }
		/>
	);

	return (
		<span className="ashlar-item__bar" role="group" aria-label={ label }>
			{ /* The buttons beside it do the same by keyboard. */ }
			<span
				className="ashlar-item__handle"
				aria-hidden
				onMouseDown={ ( event ) => event.preventDefault() }
				onPointerDown={ ( event ) =>
					drag( event, ( to ) => to !== index && move( index, to ) )
				}
			>
				<Icon icon={ dragHandle } />
			</span>
			{ button(
				chevronUp,
				__( 'Move earlier', 'ashlar-blocks' ),
				() => move( index, index - 1 ),
				index === 0
			) }
			{ button(
				chevronDown,
				__( 'Move later', 'ashlar-blocks' ),
				() => move( index, index + 1 ),
				index === count - 1
			) }
			{ duplicate &&
				button( copy, __( 'Duplicate', 'ashlar-blocks' ), () =>
					duplicate( index )
				) }
			{ button( trash, __( 'Remove', 'ashlar-blocks' ), () =>
				remove( index )
			) }
		</span>
	);
}
