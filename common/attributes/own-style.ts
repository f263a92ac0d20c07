// A look that WordPress has no support for is kept in `style.ashlar`. "Paste styles" carries the
// attribute `style`, and none that a block has made up.
import { isRecord } from './with-defaults';

export const ownStyle = ( style: unknown ) =>
	isRecord( style ) && isRecord( style.ashlar ) ? style.ashlar : {};

function tidy( values: object ) {
	const set = Object.entries( values ).filter(
		( [ , value ] ) => value !== undefined
	);
	return set.length ? Object.fromEntries( set ) : undefined;
}

/**
 * Gives the attribute with other looks of ours, and without what is then empty.
 *
 * @param style  The attribute.
 * @param change The looks. `undefined` removes one.
 */
export const withOwnStyle = ( style: unknown, change: object ) =>
	tidy( {
		...( isRecord( style ) && style ),
		ashlar: tidy( { ...ownStyle( style ), ...change } ),
	} );
