import { createContext, useContext } from '@wordpress/element';
import type { Units } from '../attributes';
import type { BadgeProps } from '../editor/badges';

/** What an entry's fields need of the whole list. It keeps its identity while a text is typed. */
export interface List {
	/** For each entry that is shown: its index among all, and its badge. */
	slots: { index: number; badge: BadgeProps }[];
	count: number;
	units: Units;
	categories: () => string[];
	/** Gives an entry's color and symbol to the others of its category. */
	shareLook: ( index: number ) => void;
	move: ( from: number, to: number ) => void;
	/** Only for routes and areas. */
	redraw: ( index: number ) => void;
}

export const ListContext = createContext< List | undefined >( undefined );

/**
 * The list, and one entry's place in it.
 *
 * @param slot The entry's place among those that are shown.
 */
export function useEntry( slot: number ) {
	const list = useContext( ListContext );
	const { index = slot, badge = {} } = list?.slots[ slot ] ?? {};
	return { list, index, badge };
}
