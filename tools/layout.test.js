// What docs/architecture.md says of the folders, where ESLint cannot hold it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import glob from 'fast-glob';

// Lists what a pattern's first group finds in some files, as pairs of file and text.
const found = ( files, pattern ) =>
	glob
		.sync( files, { ignore: [ '**/*.test.*' ] } )
		.flatMap( ( file ) =>
			[ ...readFileSync( file, 'utf8' ).matchAll( pattern ) ].map(
				( match ) => [ file, match[ 1 ] ]
			)
		);

const ownerOf = ( path ) =>
	path.match( /^(blocks|extensions|screens)\/[^/]+/ )?.[ 0 ];

it.each( readdirSync( 'blocks' ) )(
	'blocks/%s has the usual files',
	( name ) => {
		expect(
			[
				'block.json',
				'index.ts',
				'edit.tsx',
				'save.tsx',
				'style.scss',
			].filter( ( file ) => ! existsSync( `blocks/${ name }/${ file }` ) )
		).toEqual( [] );
		expect(
			JSON.parse( readFileSync( `blocks/${ name }/block.json`, 'utf8' ) )
				.name
		).toBe( `ashlar/${ name }` );
		expect(
			glob.sync( [ `blocks/${ name }/**/*.php`, '!**/server/**' ] )
		).toEqual( [] );
	}
);

it( 'has no PHP that names the classes of another folder', () => {
	const names = found(
		'{blocks,extensions,includes,patterns}/**/*.php',
		/Ashlar\\((?:Block|Extension)\\\w+)/g
	);
	const folderOf = ( name ) =>
		name
			.replace( '\\', 's/' )
			.replace( /\B[A-Z]/g, '-$&' )
			.toLowerCase();
	expect( names ).not.toHaveLength( 0 );
	expect(
		names.filter(
			( [ file, name ] ) => ownerOf( file ) !== folderOf( name )
		)
	).toEqual( [] );
} );

it( 'has no stylesheet that uses one of another folder', () => {
	const uses = found(
		'{blocks,common,extensions,screens}/**/*.scss',
		/@(?:use|forward|import) "([^"]+)"/g
	);
	expect( uses ).not.toHaveLength( 0 );
	expect(
		uses.filter(
			( [ file, used ] ) =>
				! [ undefined, ownerOf( file ) ].includes(
					ownerOf( posix.join( file, '..', used ) )
				)
		)
	).toEqual( [] );
} );

it( 'has nothing in the toolkit that is not public', () => {
	const published = [
		...found( 'toolkit/index.ts', /export (?:type )?\{([^}]*)\}/g ),
		...found( 'toolkit/**/*.tsx', /^\w+\.View = (\w+);$/gm ),
	].flatMap( ( [ , names ] ) => names.match( /\w+/g ) );
	const exported = found(
		'toolkit/**/*.{ts,tsx}',
		/^export (?:async )?(?:class|const|function|interface|type) (\w+)/gm
	);
	expect( exported ).not.toHaveLength( 0 );
	// `ViewProps` is what a `View` takes.
	expect(
		exported.filter(
			( [ , name ] ) => ! [ ...published, 'ViewProps' ].includes( name )
		)
	).toEqual( [] );
} );

it( 'has no deprecation that its block does not register', () => {
	expect(
		glob
			.sync( 'blocks/*/deprecated', { onlyDirectories: true } )
			.filter(
				( folder ) =>
					! readFileSync(
						`${ folder }/../index.ts`,
						'utf8'
					).includes( `'./deprecated'` )
			)
	).toEqual( [] );
} );
