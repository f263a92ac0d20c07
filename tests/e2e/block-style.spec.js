// ashlar_block_style()
import { expect, test } from '../support/test';

const NAMES = [
	'text',
	'background',
	'gradient',
	'link',
	'button_text',
	'button_background',
	'font_size',
	'font_family',
	'line_height',
	'padding',
	'margin',
	'gap',
	'border',
	'shadow',
];

const answers = ( site, attributes ) =>
	site.php(
		`return (object) array_filter( array_combine( $args['names'], array_map( ashlar_block_style( $args['attributes'] )->get( ... ), $args['names'] ) ) );`,
		{ attributes, names: NAMES }
	);

test( 'it reads presets, custom values and the old attributes @essential', async ( {
	site,
} ) => {
	expect(
		await answers( site, {
			textColor: 'primary',
			customBackgroundColor: '#eee',
			fontFamily: 'serif',
			borderColor: 'base',
			style: {
				elements: {
					link: { color: { text: 'var:preset|color|accent-1' } },
					button: { color: { background: 'red' } },
				},
				typography: { lineHeight: 1.5 },
				spacing: {
					padding: { top: 'var:preset|spacing|30', left: '0' },
					blockGap: { top: '1em', left: '2em' },
				},
				border: { width: '1px' },
				shadow: 'var:preset|shadow|deep',
			},
		} )
	).toEqual( {
		text: {
			value: 'primary',
			is_preset: true,
			css: 'color:var(--wp--preset--color--primary);',
		},
		background: {
			value: '#eee',
			is_preset: false,
			css: 'background-color:#eee;',
		},
		link: {
			value: 'accent-1',
			is_preset: true,
			css: 'color:var(--wp--preset--color--accent-1);',
		},
		button_background: {
			value: 'red',
			is_preset: false,
			css: 'background-color:red;',
		},
		font_family: {
			value: 'serif',
			is_preset: true,
			css: 'font-family:var(--wp--preset--font-family--serif);',
		},
		line_height: {
			value: '1.5',
			is_preset: false,
			css: 'line-height:1.5;',
		},
		padding: {
			value: { top: 'var:preset|spacing|30', left: '0' },
			is_preset: false,
			css: 'padding-top:var(--wp--preset--spacing--30);padding-left:0;',
		},
		gap: {
			value: { top: '1em', left: '2em' },
			is_preset: false,
			css: 'row-gap:1em;column-gap:2em;',
		},
		border: {
			value: { color: 'var:preset|color|base', width: '1px' },
			is_preset: false,
			css: 'border-width:1px;border-color:var(--wp--preset--color--base);',
		},
		shadow: {
			value: 'deep',
			is_preset: true,
			css: 'box-shadow:var(--wp--preset--shadow--deep);',
		},
	} );
} );

test( 'wrong types and smuggled CSS give nothing, and no warning @essential', async ( {
	site,
} ) => {
	for ( const bad of [
		'red;position:fixed',
		'red}a{',
		'url(//a.example)',
		'"><b>',
		'var:preset|color|a b',
		'rgb(1',
		true,
		[ [] ],
		{ top: {}, left: [ 1 ] },
	] ) {
		const style = {
			color: { text: bad, background: bad, gradient: bad },
			typography: { fontSize: bad, fontFamily: bad, lineHeight: bad },
			spacing: { padding: bad, margin: { top: bad }, blockGap: bad },
			border: { color: bad, top: bad },
			shadow: bad,
			elements: bad,
		};
		expect(
			await answers( site, { style, customTextColor: bad } ),
			JSON.stringify( bad )
		).toEqual( {} );
		expect(
			await answers( site, {
				textColor: bad,
				borderColor: bad,
				style: bad,
			} ),
			JSON.stringify( bad )
		).toEqual( {} );
	}
	expect( await answers( site, 'no array' ) ).toEqual( {} );
} );

test( 'its attributes agree with get_block_wrapper_attributes() @essential', async ( {
	site,
} ) => {
	for ( const attributes of [
		{
			textColor: 'base',
			backgroundColor: 'accent2',
			fontSize: 'large',
			fontFamily: 'manrope',
			borderColor: 'base',
		},
		{
			gradient: 'dusk',
			style: {
				color: { text: '#111' },
				typography: { fontSize: '32px', lineHeight: '1.2' },
				shadow: 'var:preset|shadow|deep',
			},
		},
		{
			style: {
				color: { background: 'var:preset|color|base' },
				spacing: {
					padding: { top: 'var:preset|spacing|30' },
					margin: '1em',
				},
				border: {
					radius: { topLeft: '2px' },
					top: { color: 'var:preset|color|base', width: '1px' },
				},
			},
		},
	] ) {
		const [ ours, core ] = await site.php(
			`register_block_type( 'test/styled', array(
				'supports' => array(
					'className' => false, 'shadow' => true, 'color' => array( 'gradients' => true ),
					'typography' => array( 'fontSize' => true, 'lineHeight' => true, '__experimentalFontFamily' => true ),
					'spacing' => array( 'padding' => true, 'margin' => true ),
					'__experimentalBorder' => array( 'color' => true, 'radius' => true, 'style' => true, 'width' => true ),
				),
				'render_callback' => function ( $attributes ) use ( &$both, $args ) {
					$both = array( ashlar_block_style( $attributes )->attributes( ...$args['names'] ), get_block_wrapper_attributes() );
				},
			) );
			do_blocks( '<!-- wp:test/styled ' . serialize_block_attributes( $args['attributes'] ) . ' /-->' );
			return $both;`,
			{ attributes, names: NAMES }
		);
		const tokens = ( html ) =>
			html
				.split( /[\s;"]+/ )
				.filter( Boolean )
				.sort();
		expect( tokens( ours ) ).toEqual( tokens( core ) );
		expect( ours ).toContain( 'class=' );
	}
} );
