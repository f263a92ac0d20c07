import { own, setIn, splitPath } from '../../common/attributes/records';
import type { Attributes } from '../types';

/** Where an old attribute goes: a dotted path, or a path and a conversion, each optional. */
export type LegacyRule =
	| string
	| {
			to?: string;
			convert?: ( value: unknown, attributes: Attributes ) => unknown;
	  };

/**
 * Renames and converts attributes. It suits a deprecation's `migrate`.
 *
 * @param attributes The old attributes.
 * @param rules      A rule for each that changes. One that is not set is skipped.
 */
export function transformLegacyAttributes(
	attributes: Attributes,
	rules: Record< string, LegacyRule >
): Attributes {
	// All old names go first, so that two attributes can swap.
	let result: Attributes = Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ name ] ) => ! Object.hasOwn( rules, name )
		)
	);
	for ( const [ name, rule ] of Object.entries( rules ) ) {
		const { to, convert } =
			typeof rule === 'string' ? { to: rule, convert: undefined } : rule;
		const value = own( attributes, name );
		if ( value !== undefined ) {
			result = setIn(
				result,
				to === undefined ? [ name ] : splitPath( to ),
				convert ? convert( value, attributes ) : value
			);
		}
	}
	return result;
}
