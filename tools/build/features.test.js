import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findFeatures } from './features';

function find( files ) {
	const root = mkdtempSync( join( tmpdir(), 'ashlar-' ) );
	try {
		for ( const [ file, code ] of Object.entries( files ) ) {
			mkdirSync( dirname( join( root, file ) ), { recursive: true } );
			writeFileSync( join( root, file ), code );
		}
		return findFeatures( root );
	} finally {
		rmSync( root, { recursive: true } );
	}
}

it( 'finds the features of a new block and extension, after the shared ones', () => {
	expect(
		find( {
			'extensions/list/server/A.php':
				'namespace Ashlar\\Extension\\List;\nfinal class A implements Feature {}',
			'blocks/price-list/server/Routes/B.php':
				'namespace Ashlar\\Block\\PriceList\\Routes;\nclass B implements Other, Feature {}',
			'blocks/price-list/server/Helper.php':
				'namespace Ashlar\\Block\\PriceList;\nfinal class Helper {} // implements Feature',
			'includes/Links/C.php':
				'namespace Ashlar\\Links;\nfinal class C implements Feature {}',
		} )
	).toEqual( [
		'Ashlar\\Links\\C',
		'Ashlar\\Block\\PriceList\\Routes\\B',
		'Ashlar\\Extension\\List\\A',
	] );
} );

it.each( [
	'namespace Ashlar\\Block\\Callout;\nfinal class A {}',
	'namespace Ashlar\\Block\\Note;\nfinal class Other {}',
] )( 'refuses a class that could not be loaded', ( code ) => {
	expect( () => find( { 'blocks/note/server/A.php': code } ) ).toThrow(
		'blocks/note/server/A.php needs “namespace Ashlar\\Block\\Note;”'
	);
} );
