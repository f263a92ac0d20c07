import type { ClassOptions } from '../../toolkit';

type Values = Record< string, unknown >;

const tokens = ( className: unknown ) =>
	typeof className === 'string'
		? className.split( /\s+/ ).filter( Boolean )
		: [];

export function readClasses(
	className: unknown,
	options: ClassOptions
): Values {
	const present = tokens( className );
	return Object.fromEntries(
		Object.entries( options ).map( ( [ name, classes ] ) => [
			name,
			typeof classes === 'string'
				? present.includes( classes )
				: Object.entries( classes ).find( ( [ , token ] ) =>
						present.includes( token )
					)?.[ 0 ],
		] )
	);
}

/**
 * Sets options in a list of classes. Only their own classes change, as whole tokens.
 *
 * @param className The classes so far.
 * @param options   The options that are stored as classes.
 * @param change    The new values.
 */
export function writeClasses(
	className: unknown,
	options: ClassOptions,
	change: Values
): string | undefined {
	const next = new Set( tokens( className ) );
	for ( const [ name, classes ] of Object.entries( options ).filter(
		( [ option ] ) => option in change
	) ) {
		const isSwitch = typeof classes === 'string';
		for ( const [ value, token ] of Object.entries(
			isSwitch ? { true: classes } : classes
		) ) {
			next[
				value ===
				String( isSwitch ? !! change[ name ] : change[ name ] )
					? 'add'
					: 'delete'
			]( token );
		}
	}
	return [ ...next ].join( ' ' ) || undefined;
}
