import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useEffect, useLayoutEffect, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { useUndoStep } from '../editing/use-undo-step';
import { withDefaults } from '../attributes/with-defaults';

const FIELD = '[contenteditable="true"], input:not([type="file"]), textarea';

/**
 * The changes to a list. Each is announced, is an undo step, and leaves the focus where work goes on.
 * The functions keep their identity, so that items need not render again.
 *
 * @param items    The items.
 * @param onChange Gets the next ones.
 * @param defaults A new item.
 */
export function useList< Item extends object >(
	items: Item[],
	onChange: ( items: Item[] ) => void,
	defaults: Item
) {
	const listRef = useRef< HTMLUListElement >( null );
	const focusRef = useRef< () => HTMLElement | null | undefined >();
	const commit = useUndoStep( onChange );

	useLayoutEffect( () => {
		const target = focusRef.current?.();
		focusRef.current = undefined;
		target?.focus();
	}, [ items ] );

	// The first field of an item or, where there is none, what follows the list.
	const fieldOf = ( index: number ) => () => {
		const list = listRef.current;
		const item =
			list?.children[ Math.min( index, list.children.length - 1 ) ];
		return (
			item?.querySelector< HTMLElement >( FIELD ) ??
			item?.querySelector( 'button' ) ??
			list?.parentElement?.querySelector< HTMLElement >(
				':scope > .ashlar-add-button'
			) ??
			list?.closest< HTMLElement >( '[data-block]' )
		);
	};

	// The editor is about to focus a new block's first button, but an author goes on by typing.
	useEffect( () => {
		queueMicrotask( () => {
			if ( listRef.current?.querySelector( 'button:focus' ) ) {
				listRef.current.querySelector< HTMLElement >( FIELD )?.focus();
			}
		} );
	}, [] );

	function change(
		next: Item[],
		message: string,
		focus: typeof focusRef.current
	) {
		focusRef.current = focus;
		commit( next );
		speak( message );
	}

	return {
		listRef,
		update: useEvent( ( index: number, patch: Partial< Item > ) =>
			onChange(
				items.with( index, {
					...withDefaults( items[ index ], defaults ),
					...patch,
				} )
			)
		),
		add: useEvent( () =>
			change(
				[ ...items, { ...defaults } ],
				__( 'Item added.', 'ashlar-blocks' ),
				fieldOf( items.length )
			)
		),
		duplicate: useEvent( ( index: number ) =>
			change(
				items.toSpliced(
					index + 1,
					0,
					withDefaults( items[ index ], defaults )
				),
				__( 'Item duplicated.', 'ashlar-blocks' ),
				fieldOf( index + 1 )
			)
		),
		remove: useEvent( ( index: number ) =>
			change(
				items.toSpliced( index, 1 ),
				__( 'Item removed.', 'ashlar-blocks' ),
				fieldOf( index )
			)
		),
		move: useEvent( ( from: number, to: number ) => {
			const focused =
				listRef.current?.querySelector< HTMLElement >( ':focus' );
			change(
				items
					.toSpliced( from, 1 )
					.toSpliced( to, 0, ...items.slice( from, from + 1 ) ),
				sprintf(
					/* translators: 1: an item's new position, 2: the number of items. */
					__( 'Moved to position %1$d of %2$d.', 'ashlar-blocks' ),
					to + 1,
					items.length
				),
				() => focused
			);
		} ),
	};
}
