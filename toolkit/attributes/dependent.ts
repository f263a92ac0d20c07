import { isEqual, own } from '../../common/attributes/records';

/** For each attribute that follows from others: which those are, and how. */
export type Dependencies< Values > = {
	[ Name in keyof Values ]?: {
		from: ( keyof Values & string )[];
		derive: ( values: Values ) => Values[ Name ];
	};
};

/**
 * Applies a change and all that follows from it in one call, and so in one undo step. What the
 * change sets itself is not derived.
 *
 * @param attributes    The attributes so far.
 * @param setAttributes Gets everything that changes.
 * @param change        The change.
 * @param dependencies  What follows from what.
 */
export function updateDependentAttributes< Values extends object >(
	attributes: Values,
	setAttributes: ( change: Partial< Values > ) => void,
	change: Partial< Values >,
	dependencies: Dependencies< Values >
): void {
	const rules = new Map(
		Object.entries< Dependencies< Values >[ keyof Values ] >( dependencies )
	);
	const settled = new Set< string >();
	let changes = change;

	function settle( name: string, trail: string[] ) {
		const rule = rules.get( name );
		if ( trail.includes( name ) ) {
			throw new Error(
				`Attributes depend on each other in a cycle: ${ [ ...trail.slice( trail.indexOf( name ) ), name ].join( ' → ' ) }`
			);
		}
		if ( ! rule || settled.has( name ) ) {
			return;
		}
		rule.from.forEach( ( source ) => settle( source, [ ...trail, name ] ) );
		settled.add( name );

		const values = { ...attributes, ...changes };
		if (
			! Object.hasOwn( change, name ) &&
			rule.from.some(
				( source ) =>
					! isEqual(
						own( values, source ),
						own( attributes, source )
					)
			)
		) {
			changes = { ...changes, [ name ]: rule.derive( values ) };
		}
	}

	rules.forEach( ( rule, name ) => settle( name, [] ) );
	setAttributes( { ...changes } );
}

/**
 * Gives a function that derives a value from attributes, and works it out again only when one of
 * its inputs has changed.
 *
 * @param inputs The attributes that it depends on.
 * @param derive Works it out.
 */
export function computeDerivedAttribute< Values, Result >(
	inputs: ( keyof Values )[],
	derive: ( values: Values ) => Result
): ( values: Values ) => Result {
	// Several, because every block of a type calls the same function.
	let recent: { key: unknown[]; result: Result }[] = [];
	return ( values ) => {
		const key = inputs.map( ( name ) => values[ name ] );
		const entry = recent.find( ( known ) =>
			known.key.every( ( value, index ) =>
				Object.is( value, key[ index ] )
			)
		) ?? { key, result: derive( values ) };
		recent = [
			entry,
			...recent.filter( ( other ) => other !== entry ),
		].slice( 0, 20 );
		return entry.result;
	};
}
