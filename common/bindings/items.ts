/**
 * Reads the name of an attribute that stands for one value in a list, since a custom field is seldom
 * a list: `button2Url` is the `url` of the second of `buttons`. Mirrors includes/Bindings/Values.php.
 *
 * @param name The attribute.
 */
export function itemOf(
	name: string
): [ list: string, index: number, key: string ] | undefined {
	const [ , noun, number, key ] =
		/^([a-z]+)([1-9])([A-Z][a-z]+)$/.exec( name ) ?? [];
	return key
		? [ `${ noun }s`, Number( number ) - 1, key.toLowerCase() ]
		: undefined;
}
