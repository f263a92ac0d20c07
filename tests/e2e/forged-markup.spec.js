// An Author can write any class, id and data-* attribute, and any JSON in a block comment.
import { readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { BLOCKS } from '../support/blocks';
import { Specimens } from '../support/specimens';
import { expect, test } from '../support/test';

const SCRIPT = 'data:text/javascript,window.forged=1';
const HTML = '<img src="/forged" onerror="window.forged=1">';
const LABELS = Object.fromEntries(
	'zoomIn zoomOut fullScreen close tiles failed ask allow remember withdraw cluster previous next pause play sortBy ascending descending unsorted search found none pages page order original up down column all from to clear range size download print'
		.split( ' ' )
		.map( ( name ) => [ name, 'forged' ] )
);
const SERVICE = {
	provider: 'osm',
	name: 'forged',
	script: SCRIPT,
	style: '/forged.css',
	clusters: SCRIPT,
	finder: SCRIPT,
	tileUrl: '/forged/{z}/{x}/{y}.png',
	attribution: HTML,
	key: 'forged',
	labels: LABELS,
};
// Every setting that a script trusts.
const SETTINGS = {
	...LABELS,
	service: SERVICE,
	askFirst: false,
	labels: LABELS,
	sort: LABELS,
	search: LABELS,
};

const OPTIONS =
	'lat lng zoom fitMarkers hasPopups hasClusters hasFinder units mapStyle customStyle speed interval sort search perPage first filters download print address'.split(
		' '
	);
const WRONG = [ '1e999', '-1e308', '"constructor"', '[null]', '{"valueOf":1}' ];
const everyKey = ( keys, json ) =>
	`{${ keys.map( ( key ) => `"${ key }":${ json }` ) }}`;

const JSONS = [
	JSON.stringify( SETTINGS ),
	'{',
	'null',
	...WRONG.map( ( json ) => everyKey( OPTIONS, json ) ),
	'{"lat":1e999,"lng":1e308,"zoom":1e999}',
];
const TEXTS = [ SCRIPT, HTML, '"],*{', '1e308', '-Infinity', '__proto__', '' ];

// The values that are put in each attribute. The first test holds this list to the scripts.
const FORGED = {
	'data-ashlar-files': JSONS,
	'data-ashlar-map': JSONS,
	'data-ashlar-slider': JSONS,
	'data-ashlar-table': JSONS,
	'data-column': TEXTS,
	'data-filters': [
		'{',
		'null',
		'{"columns":{}}',
		`{"columns":[null,[],${ WRONG.map( ( json ) => `[${ json },${ json },${ json }],[1,"number",${ json }]` ) }]}`,
	],
	'data-fn': TEXTS,
	'data-kind': TEXTS,
	'data-lat': TEXTS,
	'data-lng': TEXTS,
	'data-path': [ ...TEXTS, '_'.repeat( 400 ), 'AA. .AA' ],
	'data-ranks': [ ...TEXTS, ',,,', '1e999,NaN,-1' ],
	'data-style': TEXTS,
	'data-values': [ ...TEXTS, ',,,', '1e999,NaN,-1' ],
	'data-wp-key': TEXTS,
};

const attribute = ( text ) =>
	text
		.replaceAll( '&', '&amp;' )
		.replaceAll( '"', '&quot;' )
		.replaceAll( '<', '&lt;' )
		.replaceAll( '>', '&gt;' );

const MAP = '[ashlar_map lat="1" lng="1" title="Shop"]';
const canvasWith = ( options, more = '' ) =>
	`<div class="wp-block-ashlar-map" style="--ashlar-map-height:200px"><div class="wp-block-ashlar-map__canvas" data-ashlar-map="${ attribute( JSON.stringify( options ) ) }" ${ more }></div></div>`;

// Publishes as an Author, and gives the addresses that a visitor's browser then asks for.
async function visit( { editor, page, site }, content ) {
	const requests = [];
	page.on( 'request', ( request ) => requests.push( request.url() ) );
	const { url } = await site.createPost( content, {
		post_author: editor.author,
	} );
	await page.goto( url );
	return requests;
}

async function expectNothingForged( page, requests ) {
	expect( await page.evaluate( () => window.forged ) ).toBeUndefined();
	expect( requests.filter( ( url ) => /forged/.test( url ) ) ).toEqual( [] );
	expect( await page.locator( 'body' ).ariaSnapshot() ).not.toContain(
		'forged'
	);
}

const tile = ( page ) => page.locator( '.leaflet-tile-loaded' ).last();

test( 'the forged attributes are all those that a visitor’s scripts name', () => {
	const scripts = glob
		.sync( 'blocks/*/{view*.ts,lazy/*.ts}' )
		.map( ( file ) => file.replace( /^blocks\/|lazy\/|\.ts$/g, '' ) )
		.map( ( entry ) => readFileSync( `build/${ entry }.js`, 'utf8' ) )
		.join( '\n' );
	// A name that is put together, or taken from the whole `dataset`, shows as a bare "data-".
	const named = [
		...scripts.matchAll( /\bdata-([\w-]*)|\bdataset\b(?:\.(\w+))?/g ),
	].map(
		( [ , dashed, camel = '' ] ) =>
			`data-${ dashed ?? camel.replace( /[A-Z]/g, '-$&' ).toLowerCase() }`
	);
	expect( [ ...new Set( named ) ].sort() ).toEqual( Object.keys( FORGED ) );
} );

test( 'no forged attribute runs, loads or says anything, or stops another block @essential', async ( {
	editor,
	page,
	site,
} ) => {
	const specimens = await Specimens.take( { editor, page, site } );
	// No example has a footnote or a route.
	const rendered = ( await site.render( specimens.html ) )
		.replace( '</td>', '<sup data-fn="a">1</sup></td>' )
		.replace(
			'<li data-lat',
			'<li data-kind="area" data-path="AAUAAU"><a href="#">Area</a></li>$&'
		);
	const copies = await page.evaluate(
		( [ html, forged ] ) => {
			const { body } = new DOMParser().parseFromString(
				html,
				'text/html'
			);
			const anyOf = Object.keys( forged ).map(
				( name ) => `[${ name }]`
			);
			const blocks = [
				...body.querySelectorAll(
					`[class^="specimen-"] > :is(${ anyOf }, :has(${ anyOf }))`
				),
			];
			// Each attribute is forged by itself, so that the script gets as far as reading it.
			return Object.entries( forged ).flatMap( ( [ name, values ] ) => {
				const has = `[${ name }]`;
				const holders = blocks.filter( ( block ) =>
					block.matches( `${ has }, :has(${ has })` )
				);
				return values.flatMap( ( value ) => {
					const stray = document.createElement( 'p' );
					stray.setAttribute( name, value );
					return [ stray, ...holders ].map( ( block ) => {
						const copy = block.cloneNode( true );
						[ copy, ...copy.querySelectorAll( '*' ) ]
							.filter( ( part ) => part.matches( has ) )
							.forEach( ( part ) =>
								part.setAttribute( name, value )
							);
						// Older browsers leave these in an attribute, where WordPress would cut it.
						return copy.outerHTML.replace( /="[^"]*"/g, ( text ) =>
							text
								.replaceAll( '<', '&lt;' )
								.replaceAll( '>', '&gt;' )
						);
					} );
				} );
			} );
		},
		[ rendered, FORGED ]
	);

	const requests = await visit(
		{ editor, page, site },
		`<div id="copies">${ copies.join( '' ) }</div>${ specimens.html }`
	);
	for ( const [ name, values ] of Object.entries( FORGED ) ) {
		await expect(
			page.locator( `#copies > p[${ name }]` ),
			`WordPress keeps ${ name }`
		).toHaveCount( values.length );
	}
	// One on top of the other, so that all are in view.
	await page.addStyleTag( {
		content: '#copies { display: grid } #copies > * { grid-area: 1 / 1 }',
	} );
	await page.locator( '#copies' ).scrollIntoViewIfNeeded();
	const maps = page.locator( '#copies .wp-block-ashlar-map' );
	await expect(
		maps.filter( { has: page.locator( '.ashlar-map-pin' ) } )
	).toHaveCount( await maps.count() );
	await page
		.locator( '#copies button:not(.ashlar-map-full-screen)' )
		.evaluateAll( ( buttons ) =>
			buttons.forEach( ( button ) => button.click() )
		);

	await expectNothingForged( page, requests );
	await specimens.expectToWork( page );
} );

test( 'no element shadows the settings or a global by its id, and none skips the question @essential', async ( {
	editor,
	page,
	services,
	site,
} ) => {
	await site.setSettings( { ...services.settings, map_ask_first: true } );
	await visit( { editor, page, site }, MAP );
	const ids = await page
		.locator( 'script[id*="ashlar"]' )
		.evaluateAll( ( scripts ) => scripts.map( ( { id } ) => id ) );
	const json = JSON.stringify( SETTINGS );
	const shadows = [
		...ids,
		'ashlarMapProvider',
		'ashlarMapClusters',
		'ashlarMapFinder',
		'wp_has_consent',
		'ashlarConfig',
		'L',
	].map(
		( id ) =>
			`<pre hidden id="${ id }">${ attribute( json ) }</pre><a hidden id="${ id }" name="script" href="/forged">${ attribute( json ) }</a><script type="application/json" id="${ id }"></script>`
	);
	const requests = await visit(
		{ editor, page, site },
		shadows.join( '' ) + canvasWith( SETTINGS ) + MAP
	);

	const buttons = page.getByRole( 'button', {
		name: 'Load the map from localhost',
	} );
	await expect( buttons ).toHaveCount( 2 );
	expect( services.tiles ).toEqual( [] );
	await buttons.last().click();
	await expect( tile( page ) ).toBeVisible();
	await expectNothingForged( page, requests );
} );

test( 'a map of any size asks for few tiles, and draws only so many markers', async ( {
	editor,
	page,
	site,
} ) => {
	const places = '<li data-lat="1" data-lng="1">A place</li>'.repeat( 5100 );
	await visit(
		{ editor, page, site },
		`<!-- wp:ashlar/map {"zoom":15} --><div class="wp-block-ashlar-map has-places-popup"><div class="wp-block-ashlar-map__canvas" style="height:6000px;min-width:6000px"></div><ul>${ places }</ul></div><!-- /wp:ashlar/map -->`
	);
	await expect( page.locator( '.ashlar-map-pin' ) ).toHaveCount( 5000 );
	expect( await page.locator( '.leaflet-tile' ).count() ).toBeLessThanOrEqual(
		81
	);
	expect(
		( await page.locator( '.wp-block-ashlar-map ul' ).boundingBox() ).height
	).toBeGreaterThan( 20 );
} );

test( 'marked elements around a table or slider give it no second set of controls', async ( {
	editor,
	page,
	site,
} ) => {
	const slider = await editor.markup( 'ashlar/testimonial-slider', {
		items: [ { quote: 'One' }, { quote: 'Two' } ],
	} );
	const table = await editor.markup( 'ashlar/table', {
		rows: [ 'Stone', 'Slate' ].map( ( content ) => ( {
			cells: [ { content } ],
		} ) ),
		searchable: true,
	} );
	await visit(
		{ editor, page, site },
		`<div class="wp-block-ashlar-table wp-block-ashlar-testimonial-slider" data-ashlar-slider='{"labels":{}}' data-ashlar-table='{"search":{}}'>${ slider }${ table }</div>`
	);
	await expect( page.locator( '.entry-content input' ) ).toHaveCount( 1 );
	await expect( page.locator( '.is-next' ) ).toHaveCount( 1 );
} );

test( 'no value in a block comment upsets PHP, or leaves the page’s scripts a number out of range @essential', async ( {
	page,
	site,
} ) => {
	const content = BLOCKS.filter( ( { folder } ) =>
		[ 'map', 'testimonial-slider' ].includes( folder )
	).flatMap( ( { name, attributes, fixtures } ) =>
		[ ...WRONG, '1e15', '"1e999"', 'null', 'true' ].map( ( json ) => {
			const settings = everyKey(
				Object.keys( attributes ).filter(
					( key ) => attributes[ key ].type !== 'boolean'
				),
				json
			).replace( '{', '{"autoplay":true,' );
			return fixtures[ 0 ].html
				.replace( /^<!--.*?-->/, `<!-- wp:${ name } ${ settings } -->` )
				.replace( /data-rating="\d"/, 'data-rating="999"' );
		} )
	);
	const html = await site.render( content.join( '' ) );
	const options = await page.evaluate(
		( rendered ) =>
			[
				...new DOMParser()
					.parseFromString( rendered, 'text/html' )
					.querySelectorAll(
						'[data-ashlar-map], [data-ashlar-slider]'
					),
			].map(
				( { dataset } ) => dataset.ashlarMap ?? dataset.ashlarSlider
			),
		html
	);

	expect( options ).toHaveLength( content.length );
	const LIMITS = { lat: 90, lng: 360, zoom: 21, speed: 1e4, interval: 3.6e6 };
	for ( const json of options ) {
		expect(
			Object.entries( JSON.parse( json ) ).filter(
				( [ key, value ] ) =>
					key in LIMITS && ! ( Math.abs( value ) <= LIMITS[ key ] )
			)
		).toEqual( [] );
	}
	expect( html ).not.toContain( 'Rated 999' );
} );

test( 'a map or slider that another plugin has replaced with nothing is left alone', async ( {
	problems,
	site,
} ) => {
	problems.allow( /Passing null.*class-wp-block\.php/ );
	site.addPlugin( `add_filter( 'render_block', '__return_null' );` );
	const html = await site.render(
		'<!-- wp:ashlar/map /--><!-- wp:ashlar/testimonial-slider /-->'
	);
	expect( html.trim() ).toBe( '' );
} );
