import { Button } from '@wordpress/components';
import { createElement, useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import clsx from 'clsx';
import type { ComponentType } from 'react';
import { useSettled } from '../../common/editing/use-settled';
import { ItemBar } from '../../common/repeater/item-bar';
import { useKeys } from '../../common/repeater/use-keys';
import { useList } from '../../common/repeater/use-list';
import { moveBetweenFields } from '../../common/text/field-keys';
import { withDefaults } from '../../common/attributes/with-defaults';

/** What the component for one item gets. */
export interface ItemProps< Item > {
	value: Item;
	/** Takes the properties that change. */
	onChange: ( change: Partial< Item > ) => void;
	index: number;
	/** Whether this is the item being edited. */
	isActive: boolean;
}

interface Props< Item > {
	value: Item[] | undefined;
	onChange: ( value: Item[] ) => void;
	/** A new item. It also fills in what a stored item lacks. Define it once, outside the component. */
	defaults: Item;
	/** Draws one item. Define it once, outside the component. */
	item: ComponentType< ItemProps< Item > >;
	className?: string;
	/** The text of the button that adds an item, or `false` for no adding or duplicating. */
	addLabel?: string | false;
	max?: number;
	/** Off, the list has no controls: pass the block's `isSelected`. */
	showControls?: boolean;
}

interface ContentProps< Item > extends Pick<
	Props< Item >,
	'defaults' | 'item'
> {
	stored: unknown;
	index: number;
	isActive: boolean;
	update: ( index: number, change: Partial< Item > ) => void;
}

// React skips an element that it has seen before, so typing renders only the item that changed.
function Content< Item extends object >( {
	item,
	stored,
	defaults,
	index,
	isActive,
	update,
}: ContentProps< Item > ) {
	return useMemo(
		() =>
			createElement( item, {
				value: withDefaults( stored, defaults ),
				onChange: ( change ) => update( index, change ),
				index,
				isActive,
			} ),
		[ item, stored, defaults, index, isActive, update ]
	);
}

const NONE: never[] = [];

// A list whose items are added, duplicated, removed and reordered in place, by pointer or keyboard.
export function Repeater< Item extends object >( {
	value,
	onChange,
	defaults,
	item,
	className,
	addLabel = __( 'Add item', 'ashlar-blocks' ),
	max = Infinity,
	showControls = true,
}: Props< Item > ) {
	const items = Array.isArray( value ) ? value : NONE;
	const keys = useKeys( items );
	const [ enteredKey, setEnteredKey ] = useState< number >();
	const { listRef, update, add, duplicate, remove, move } = useList(
		items,
		onChange,
		defaults
	);
	const isOpen = useSettled( showControls, listRef );
	const activeKey = useSettled(
		showControls ? enteredKey : undefined,
		listRef
	);
	const canAdd = addLabel !== false && items.length < max;

	return (
		<>
			<ul
				ref={ listRef }
				className={ clsx( className, 'ashlar-repeater' ) }
				onKeyDownCapture={ moveBetweenFields }
			>
				{ keys.map( ( key, index ) => {
					const isActive = key === activeKey;
					const activate = () => setEnteredKey( key );
					return (
						<li
							key={ key }
							className="ashlar-item"
							onFocus={ activate }
							onMouseDownCapture={ activate }
						>
							<Content
								{ ...{
									item,
									defaults,
									index,
									isActive,
									update,
								} }
								stored={ items[ index ] }
							/>
							{ isActive && (
								<ItemBar
									label={ sprintf(
										/* translators: 1: an item's position, 2: the number of items. */
										__(
											'Item %1$d of %2$d',
											'ashlar-blocks'
										),
										index + 1,
										items.length
									) }
									index={ index }
									count={ items.length }
									actions={ {
										move,
										remove,
										duplicate: canAdd
											? duplicate
											: undefined,
									} }
								/>
							) }
						</li>
					);
				} ) }
			</ul>
			{ isOpen && canAdd && (
				<Button
					className="ashlar-add-button"
					size="small"
					icon={ plus }
					onClick={ () => add() }
				>
					{ addLabel }
				</Button>
			) }
		</>
	);
}
