/**
 * Reads a list of hosts as people type it: with any separator, in any case, or as whole addresses.
 *
 * @param text The list.
 */
export const readHosts = ( text: string ): string[] => [
	...new Set(
		text
			.split( /[\s,;]+/ )
			.filter( Boolean )
			.map( ( entry ) => {
				const [ , scheme = 'https://', all = '', rest ] =
					/^(https?:\/\/)?(\*\.)?(.*)$/i.exec( entry ) ?? [];
				try {
					return all + new URL( scheme + rest ).host;
				} catch {
					return entry;
				}
			} )
	),
];
