/**
 * Gives the address to fetch for one that an author has typed. Google Sheets offers those of a sheet's
 * web page first, and they become that of its CSV.
 *
 * @param typed The text.
 * @return The text itself if it is no address, for the server to refuse.
 */
export function toAddress( typed: string ): string {
	const text = typed.trim();
	let url;
	try {
		url = new URL( /^\w+:\/\//.test( text ) ? text : `https://${ text }` );
	} catch {
		return text;
	}
	const [ , sheet, page ] =
		/^(\/spreadsheets\/(?:u\/\d+\/)?d\/(?:e\/)?[\w-]+)(?:\/(edit|view|htmlview|pubhtml|pub)?)?$/.exec(
			url.pathname
		) ?? [];
	if ( url.hostname === 'docs.google.com' && sheet ) {
		const tab = /[?&#]gid=(\d+)/.exec( url.hash + url.search )?.[ 1 ];
		const isPublished = page?.startsWith( 'pub' );
		const query = isPublished ? url.searchParams : new URLSearchParams();
		if ( tab ) {
			query.set( 'gid', tab );
		}
		if ( query.get( 'output' ) !== 'tsv' ) {
			query.set( isPublished ? 'output' : 'format', 'csv' );
		}
		url.pathname = `${ sheet }/${ isPublished ? 'pub' : 'export' }`;
		url.search = String( query );
	}
	url.hash = '';
	return url.href;
}
