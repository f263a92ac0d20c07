import { contrastsOf } from '../../support/contrast';
import { rowsOf, STONES, TABLE, visitTable } from '../../support/table';
import { expect, test } from '../../support/test';

const coreRows = ( tag, lines ) =>
	lines.map( ( line ) => ( {
		cells: line.map( ( content ) => ( { content, tag } ) ),
	} ) );
const CORE = {
	head: coreRows( 'th', STONES.slice( 0, 1 ) ),
	body: coreRows( 'td', STONES.slice( 1 ) ),
};
const colored = ( header ) => ( { style: { ashlar: { header } } } );
// Accent 3, which is #503aa8.
const PURPLE = /^color\(srgb 0\.31\d* 0\.22\d* 0\.65\d*\)$/;

async function openPicker( editor ) {
	const button = editor.sidebar.getByRole( 'button', {
		name: 'Header color',
	} );
	await editor.showStyle( button );
	await button.click();
}

for ( const [ name, attributes, beforeReopening ] of [
	[ TABLE, { rows: rowsOf( STONES ), headerColor: 'success' }, () => {} ],
	[
		'core/table',
		{ ...CORE, className: 'ashlar-header-success' },
		( site ) => site.deactivate(),
	],
] ) {
	test( `in ${ name }, a color from the palette replaces a stored name, and an Author’s save keeps it @essential`, async ( {
		editor,
		newEditor,
		page,
		site,
	} ) => {
		await editor.insertBlock( { name, attributes } );
		const header = editor.canvas.locator( 'th' ).first();
		await expect( header ).toHaveCSS(
			'background-color',
			'rgb(22, 101, 52)'
		);
		await openPicker( editor );
		const swatch = editor.page.getByRole( 'option', { name: 'Accent 3' } );
		await swatch.click();
		await expect( header ).toHaveCSS( 'background-color', PURPLE );
		const content = await editor.getEditedPostContent();
		expect( content ).toContain( '"header":"var:preset|color|accent-3"' );
		expect( content ).not.toContain( 'success' );

		// A second click clears it.
		await swatch.click();
		expect( await editor.getEditedPostContent() ).not.toMatch(
			/"style"|ashlar-header/
		);
		await editor.keyboard.press( 'Escape' );

		const post = await site.createPost( content, {
			post_author: editor.author,
		} );
		await page.goto( post.url );
		await expect( page.locator( 'th' ).first() ).toHaveCSS(
			'background-color',
			PURPLE
		);

		await beforeReopening( site );
		await newEditor.create( { content: await site.content( post.id ) } );
		expect( await newEditor.invalidBlocks() ).toEqual( [] );
		expect( await newEditor.getEditedPostContent() ).toBe( content );
	} );
}

test( 'a theme without custom colors gets its palette alone', async ( {
	newEditor: editor,
	page,
	site,
} ) => {
	site.addPlugin(
		`add_filter( 'wp_theme_json_data_theme', fn ( $data ) => $data->update_with( array( 'version' => 3, 'settings' => array( 'color' => array( 'custom' => false ) ) ) ) );`
	);
	await editor.create( { role: 'author' } );
	await editor.insertBlock( {
		name: TABLE,
		attributes: { rows: rowsOf( STONES ) },
	} );
	await openPicker( editor );
	await expect(
		page.getByRole( 'option', { name: 'Accent 3' } )
	).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: /Custom color/ } )
	).toHaveCount( 0 );
} );

test( 'the text has AA contrast on any color, on a light page and a dark one', async ( {
	editor,
	page,
	site,
} ) => {
	const table = await visitTable(
		{ editor, page, site },
		[ [ 'Stone', '<a href="/">Price</a>' ], STONES[ 1 ].slice( 1 ) ],
		colored( '#000' )
	);
	const steps = [ '00', '44', '75', '77', 'bb', 'ff' ];
	const colors = [
		...steps.flatMap( ( red ) =>
			steps.flatMap( ( green ) =>
				steps.map( ( blue ) => `#${ red }${ green }${ blue }` )
			)
		),
		...[ '000000', 'ffffff', '1d4ed8' ].flatMap( ( hex ) =>
			[ '00', '33', '66', '99', 'cc' ].map(
				( part ) => `#${ hex }${ part }`
			)
		),
		'color-mix(in srgb, currentcolor 20%, transparent)',
		'var(--wp--preset--color--of-another-theme)',
	];
	for ( const [ color, background ] of [
		[ '#111', '#fff' ],
		[ '#fff', '#111' ],
	] ) {
		await page.addStyleTag( {
			content: `html body { color: ${ color }; background: ${ background } }`,
		} );
		for ( const header of colors ) {
			await table.evaluate(
				( root, value ) =>
					root.style.setProperty( '--ashlar-table-header', value ),
				header
			);
			expect(
				Math.min(
					...( await contrastsOf( table.locator( 'th, a' ) ) )
				),
				`${ header } on ${ background }`
			).toBeGreaterThanOrEqual( 4.5 );
		}
	}
} );

test( 'a header cell with its own background keeps the table’s text, and a tint hides what scrolls under it', async ( {
	editor,
	page,
	site,
} ) => {
	const lines = [ [ 'Stone', { content: 'Price', background: '#eeeeee' } ] ];
	const visit = ( attributes ) =>
		visitTable( { editor, page, site }, lines, attributes );
	let table = await visit( colored( '#000000' ) );
	await expect( table.getByText( 'Price' ) ).toHaveCSS(
		'color',
		'rgb(17, 17, 17)'
	);

	table = await visit( { ...colored( '#00000022' ), hasStickyColumn: true } );
	await expect( table.getByText( 'Stone' ) ).toHaveCSS(
		'background-color',
		'rgb(255, 255, 255)'
	);
	await expect( table.getByText( 'Stone' ) ).toHaveCSS(
		'background-image',
		/gradient/
	);
} );

test( 'the color follows a table to core’s block and back', async ( {
	editor,
	table,
} ) => {
	await table.insert( STONES, colored( '#503aa8' ) );
	for ( const name of [ 'core/table', TABLE ] ) {
		await editor.transform( name );
		await expect(
			editor.canvas.locator( `[data-type="${ name }"] th` ).first()
		).toHaveCSS( 'background-color', PURPLE );
	}
} );

test( 'a classic theme has the stylesheet for core’s table in its head', async ( {
	editor,
	page,
	site,
} ) => {
	await site.useTheme( 'classic' );
	const content = await editor.markup( 'core/table', {
		...CORE,
		...colored( '#503aa8' ),
	} );
	await page.goto( ( await site.createPost( content ) ).url );
	await expect(
		page.locator( 'head > [id^="ashlar-core-table"]' )
	).toHaveCount( 1 );
} );

test( 'what is no color is neither saved nor rendered', async ( {
	editor,
	site,
} ) => {
	for ( const style of [
		...[
			'#000;position:fixed',
			'#000\n',
			'url(/forged)',
			'var:preset|color|a);position:fixed',
			[ '#000' ],
			7,
		].map( ( header ) => ( { ashlar: { header } } ) ),
		{ ashlar: '#000' },
	] ) {
		const content =
			( await editor.markup( TABLE, {
				rows: rowsOf( STONES ),
				style,
			} ) ) + ( await editor.markup( 'core/table', { ...CORE, style } ) );
		expect( await site.render( content ) ).not.toMatch(
			/ashlar-header|style=/
		);
	}
} );
