// Other people's code and content rely on these names, so none may go, and none may come by accident.
import { readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { expect, test } from '../support/test';

const read = ( file ) => readFileSync( file, 'utf8' );

const inSource = ( files, pattern ) =>
	glob
		.sync( files )
		.flatMap( ( file ) => [ ...read( file ).matchAll( pattern ) ] )
		.map( ( match ) => match[ 1 ] );

const ON_SERVER = `
	$ours  = fn ( $names ) => preg_grep( '#^/?ashlar[/_-]#', $names );
	$names = array();
	$list  = function ( $prefix, $items ) use ( &$names ) {
		foreach ( $items as $item ) {
			$names[] = "$prefix $item";
		}
	};

	foreach ( get_defined_functions()['user'] as $name ) {
		if ( str_starts_with( $name, 'ashlar_' ) ) {
			$parameters = array_column( ( new ReflectionFunction( $name ) )->getParameters(), 'name' );
			$list( 'function', array( $name . '(' . implode( ', ', $parameters ) . ')' ) );
		}
	}
	$style = ashlar_block_style( array( 'textColor' => 'base' ) );
	$list( 'method of ' . $style::class, array_diff( get_class_methods( $style ), array( '__construct' ) ) );
	$list( 'property of ' . $style->get( 'text' )::class, array_keys( get_object_vars( $style->get( 'text' ) ) ) );

	$routes = rest_get_server()->get_routes( 'ashlar/v1' );
	foreach ( array_diff_key( $routes, array( '/ashlar/v1' => true ) ) as $route => $endpoints ) {
		foreach ( $endpoints as $endpoint ) {
			$list( 'route ' . implode( ',', array_keys( $endpoint['methods'] ) ) . " $route", array_keys( $endpoint['args'] ) );
		}
	}
	$list( 'setting', array_keys( get_registered_settings()['ashlar_settings']['show_in_rest']['schema']['properties'] ) );
	$list( 'pattern', $ours( array_column( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'name' ) ) );
	$list( 'stylesheet', $ours( array_keys( wp_styles()->registered ) ) );
	return $names;`;

const attributeNames = ( prefix, attributes ) =>
	Object.entries( attributes ).flatMap(
		( [ name, { type, enum: values = [], query = {} } ] ) => [
			`${ prefix }${ name }: ${ type }`,
			...values.map( ( value ) => `${ prefix }${ name } = ${ value }` ),
			...attributeNames( `${ prefix }${ name }.`, query ),
		]
	);

test( 'the public names are those that have been promised', async ( {
	editor,
	site,
} ) => {
	const toolkit = await editor.page.evaluate( () =>
		Object.entries( window.ashlar ).flatMap( ( [ name, value ] ) => [
			name,
			...Object.keys( value ).map( ( key ) => `${ name }.${ key }` ),
		] )
	);
	const php = ( kind, call ) =>
		inSource(
			'{blocks,extensions,includes}/**/*.php',
			new RegExp( `${ call }\\( '((?:ashlar|table)_\\w+)'`, 'g' )
		).map( ( name ) => `${ kind } ${ name }` );
	const names = [
		...glob.sync( 'blocks/*/block.json' ).flatMap( ( file ) => {
			const { name, attributes } = JSON.parse( read( file ) );
			return attributeNames( `attribute ${ name } `, attributes );
		} ),
		...( await site.php( ON_SERVER ) ),
		...php( 'action', 'do_action' ),
		...php( 'filter', 'apply_filters' ),
		...php( 'shortcode', 'Shortcodes::add' ),
		...inSource(
			'build/extensions/table/table.css',
			/\.(ashlar-[a-z-]+)/g
		).map( ( name ) => `class ${ name }` ),
		...toolkit.map( ( name ) => `toolkit ${ name }` ),
	];

	expect( [ ...new Set( names ) ].sort() ).toEqual(
		read( 'tests/fixtures/public-names.txt' ).trim().split( '\n' )
	);
} );
