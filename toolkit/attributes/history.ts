/** A history never changes: each step gives a new one, which suits `useState`. */
export interface AttributesHistory< State > {
	readonly current: State;
	readonly canUndo: boolean;
	readonly canRedo: boolean;
	push: ( state: State ) => AttributesHistory< State >;
	undo: () => AttributesHistory< State >;
	redo: () => AttributesHistory< State >;
}

/**
 * Undo and redo for a draft that is held outside the editor's own history, such as a dialog's.
 *
 * @param initial The first state.
 * @param limit   How many steps can be undone.
 */
export function createAttributesHistory< State >(
	initial: State,
	limit = 50
): AttributesHistory< State > {
	function make(
		past: State[],
		current: State,
		future: State[]
	): AttributesHistory< State > {
		const history: AttributesHistory< State > = {
			current,
			canUndo: past.length > 0,
			canRedo: future.length > 0,
			push: ( state ) =>
				make( [ current, ...past ].slice( 0, limit ), state, [] ),
			undo: () =>
				past
					.slice( 0, 1 )
					.map( ( state ) =>
						make( past.slice( 1 ), state, [ current, ...future ] )
					)[ 0 ] ?? history,
			redo: () =>
				future
					.slice( 0, 1 )
					.map( ( state ) =>
						make( [ current, ...past ], state, future.slice( 1 ) )
					)[ 0 ] ?? history,
		};
		return history;
	}
	return make( [], initial, [] );
}
