// How the tools get WordPress, against a local stand-in for wordpress.org's download server.
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import AdmZip from 'adm-zip';

const zip = ( name, text ) => {
	const archive = new AdmZip();
	archive.addFile( name, Buffer.from( text ) );
	return archive.toBuffer();
};

test( 'a release is downloaded once, with its language packs', async () => {
	const { getWordPress } = await import( '../../tools/site/download.mjs' );
	const files = {
		'/release/wordpress-6.8.zip': zip(
			'wordpress/wp-includes/version.php',
			"$wp_version = '6.8';"
		),
		'/translation/core/6.8/de_DE.zip': zip( 'de_DE.mo', '' ),
		'/translation/core/6.8/ar.zip': zip( 'ar.mo', '' ),
	};
	const server = createServer( ( request, response ) =>
		response.end( files[ request.url ] )
	);
	await new Promise( ( resolve ) =>
		server.listen( 0, '127.0.0.1', resolve )
	);
	const options = {
		release: '6.8',
		source: `http://127.0.0.1:${ server.address().port }`,
		folder: test.info().outputPath(),
	};

	const tree = await getWordPress( options ).finally( () => server.close() );
	expect( existsSync( `${ tree }/wp-content/languages/de_DE.mo` ) ).toBe(
		true
	);
	expect( await getWordPress( options ) ).toBe( tree );
	expect( readdirSync( options.folder ) ).toEqual( [ '6.8' ] );
	await expect(
		getWordPress( { ...options, release: '5' } )
	).rejects.toThrow( 'Set it to “current” or “6.8”' );
} );
