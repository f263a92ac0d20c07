import { isHorizontalEdge, isRTL, isVerticalEdge } from '@wordpress/dom';
import { __ } from '@wordpress/i18n';
import { isKeyboardEvent } from '@wordpress/keycodes';
import { replaceRange } from '../content/edit';
import type { Format } from '../content/formats';
import { toParts } from '../content/parts';
import {
	fieldsOf,
	focusField,
	isCaretAt,
	isJustAfterObject,
	stepOverObject,
} from './focus-field';
import { toggleFormat } from './formats';
import { useCellText } from './use-cell-text';
import { useListeners } from './use-listeners';
import { clearCells } from '../grid/cells';
import { inReadingOrder, neighbor, type Direction } from '../grid/neighbors';
import { areaAt } from '../grid/shape';
import { cellAt } from '../grid/stored';
import { selectAndSay } from './selecting';
import { asElement, slotOf } from './slot-of';
import type { TableEditor } from './use-table-editor';

/** A key's handler says whether it took the key. What it leaves goes to the text, then the editor. */
type Handler = (
	event: KeyboardEvent,
	field: HTMLElement,
	editor: TableEditor,
	text: ReturnType< typeof useCellText >
) => boolean;

function directionOf( key: string, field: HTMLElement ): Direction {
	if ( key === 'ArrowUp' || key === 'ArrowDown' ) {
		return key === 'ArrowUp' ? 'up' : 'down';
	}
	return ( key === 'ArrowLeft' ) === isRTL( field ) ? 'forward' : 'back';
}

function extendRange( editor: TableEditor, direction: Direction ) {
	const { shape, selection } = editor;
	const end = neighbor( shape, selection.end, direction ) ?? selection.end;
	selectAndSay( editor, { ...selection.wanted, end } );
}

const arrow: Handler = ( event, field, editor ) => {
	const { shape, selection, select } = editor;
	if ( event.ctrlKey || event.metaKey || event.altKey ) {
		return false;
	}
	const direction = directionOf( event.key, field );
	const isReverse = direction === 'up' || direction === 'back';
	const isVertical = direction === 'up' || direction === 'down';
	const hasSelectedText = ! field.ownerDocument.getSelection()?.isCollapsed;
	if (
		! isVertical &&
		! hasSelectedText &&
		! event.shiftKey &&
		! selection.isRange &&
		stepOverObject( field, isReverse )
	) {
		return true;
	}
	const isAtEdge =
		( isVertical ? isVerticalEdge : isHorizontalEdge )(
			field,
			isReverse
		) || isCaretAt( field, isReverse ? 'start' : 'end' );

	if (
		! selection.isRange &&
		( ! isAtEdge ||
			( hasSelectedText && ! isVertical && ! event.shiftKey ) )
	) {
		return false;
	}
	if ( event.shiftKey ) {
		extendRange( editor, direction );
		return true;
	}

	const fields = fieldsOf( field.closest( '.is-active' ) );
	const sibling = fields[ fields.indexOf( field ) + ( isReverse ? -1 : 1 ) ];
	if ( sibling && ! selection.isRange ) {
		focusField( sibling, direction === 'forward' ? 'start' : 'end' );
		return true;
	}

	const next =
		neighbor( shape, selection.anchor, direction ) ??
		( isVertical
			? undefined
			: inReadingOrder( shape, selection.anchor, isReverse ? -1 : 1 ) );
	// From above, the caret comes to a list's first item.
	const isAboveList =
		next &&
		direction === 'down' &&
		toParts(
			cellAt( editor.getAttributes().rows, areaAt( shape, next ) ).content
		).length > 1;
	select(
		{ anchor: next ?? selection.anchor },
		next && ( direction === 'forward' || isAboveList ? 'start' : 'end' )
	);
	return !! next;
};

const tab: Handler = ( event, field, { shape, selection, select } ) => {
	const next = inReadingOrder(
		shape,
		selection.anchor,
		event.shiftKey ? -1 : 1
	);
	if ( next ) {
		select( { anchor: next }, 'end' );
	}
	return !! next;
};

// Tab would take a long time to leave a large table. From the block it leaves at once.
const escape: Handler = ( event, field, { selection, select } ) => {
	if ( selection.isRange ) {
		select( { anchor: selection.anchor } );
	} else {
		field
			.closest< HTMLElement >( '[data-block]' )
			?.focus( { preventScroll: true } );
	}
	return true;
};

const corner: Handler = ( event, field, { shape, selection, select } ) => {
	if ( ! event.ctrlKey && ! event.metaKey ) {
		return false;
	}
	const to =
		event.key === 'Home'
			? { row: 0, column: 0 }
			: { row: shape.height - 1, column: shape.width - 1 };
	if ( event.shiftKey ) {
		select( { anchor: selection.anchor, end: to } );
	} else {
		select( { anchor: to }, 'end' );
	}
	return true;
};

const erase: Handler = ( event, field, { selection, run } ) => {
	if ( selection.isRange ) {
		run( {
			change: ( table ) => clearCells( table, selection.area ),
			announce: __( 'Cells emptied.', 'ashlar-blocks' ),
		} );
	}
	return selection.isRange;
};

const backspace: Handler = ( event, field, editor, text ) =>
	erase( event, field, editor, text ) ||
	// On WordPress 6.8 objects have no padding. The browser then cannot delete one, and loses the caret after it.
	( isJustAfterObject( field ) &&
		text.edit( ( content, [ at ] ) =>
			at ? replaceRange( content, [ at - 1, at ], '' ) : undefined
		) );

const format =
	( name: Format, character: string ): Handler =>
	( event, field, editor ) => {
		const isMeant =
			editor.selection.isRange &&
			isKeyboardEvent.primary( event, character );
		if ( isMeant ) {
			event.stopPropagation();
			toggleFormat( editor, name );
		}
		return isMeant;
	};

const HANDLERS: Record< string, Handler > = {
	ArrowUp: arrow,
	ArrowDown: arrow,
	ArrowLeft: arrow,
	ArrowRight: arrow,
	Tab: tab,
	Escape: escape,
	Home: corner,
	End: corner,
	Backspace: backspace,
	Delete: erase,
	b: format( 'strong', 'b' ),
	i: format( 'em', 'i' ),
};

export function useKeyboard( editor: TableEditor ) {
	const text = useCellText( editor );
	return useListeners(
		{
			keydown( event ) {
				const field = asElement( event.target );
				// While an input method composes text, the keys are its own.
				if (
					! field ||
					! slotOf( field ) ||
					event.isComposing ||
					event.defaultPrevented
				) {
					return;
				}
				const handler =
					HANDLERS[ event.key ] ??
					HANDLERS[ event.key.toLowerCase() ];
				if ( handler?.( event, field, editor, text ) ) {
					event.preventDefault();
				}
			},
		},
		// A range gets the keys before the text does, which at its edge would swallow Delete.
		editor.selection.isRange
	);
}
