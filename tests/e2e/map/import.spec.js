import { readFileSync } from 'node:fs';
import { insertMap, pin, pins, place } from '../../support/map';
import { expect, test } from '../../support/test';

const file = ( name, text ) => ( {
	name,
	mimeType: 'application/octet-stream',
	buffer: Buffer.from( text ),
} );
const dialogOf = ( editor ) =>
	editor.page.getByRole( 'dialog', { name: /^Import/ } );
const addButton = ( editor ) =>
	dialogOf( editor ).getByRole( 'button', { name: 'Add to map' } );
const HUT =
	'<gpx xmlns="http://www.topografix.com/GPX/1/1"><wpt lat="1" lon="2"><name>Hut</name></wpt></gpx>';

async function choose( editor, name, text ) {
	const chooser = editor.page.waitForEvent( 'filechooser' );
	await editor.tool( 'Import a file' );
	await ( await chooser ).setFiles( file( name, text ) );
	return dialogOf( editor );
}

const drop = ( target, name, text ) =>
	target.evaluate(
		( element, given ) => {
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add( new File( [ given.text ], given.name ) );
			const { x, bottom } = element.getBoundingClientRect();
			for ( const type of [ 'dragenter', 'dragover', 'drop' ] ) {
				element.dispatchEvent(
					new DragEvent( type, {
						dataTransfer,
						bubbles: true,
						cancelable: true,
						clientX: x + 9,
						clientY: bottom - 2,
					} )
				);
			}
		},
		{ name, text }
	);

test( 'a CSV file is previewed, lists what is left out, and is added in one undo step @essential', async ( {
	editor,
} ) => {
	const { frame } = await insertMap( editor, {
		markers: [ place( 'First', 48, 11 ) ],
	} );
	const dialog = await choose(
		editor,
		'shops.csv',
		'Name;Breite;Länge;Lager\n<b>Süd</b>;48,1;11,6;Ja\nOhne;;;\nNord;53,5;10,0;Nein'
	);
	await expect( dialog.getByRole( 'table' ) ).toContainText( '2 places' );
	await expect(
		dialog.getByRole( 'cell', { name: '<b>Süd</b>' } )
	).toBeVisible();
	await expect( dialog.getByRole( 'listitem' ) ).toHaveText(
		'Line 3 · Ohne It has no coordinates.'
	);
	await dialog.getByRole( 'checkbox', { name: 'Lager' } ).check();
	await expect( dialog.getByRole( 'cell', { name: 'Nein' } ) ).toBeVisible();
	expect( ( await editor.attributes() ).markers ).toHaveLength( 1 );

	await addButton( editor ).click();
	await expect( pin( frame, '<b>Süd</b>' ) ).toBeVisible();
	await expect( pin( frame, 'Nord' ) ).toBeInViewport();
	await editor.keyboard.press( 'ControlOrMeta+z' );
	await expect( pins( frame ) ).toHaveCount( 1 );
} );

test( 'swapped coordinates and a damaged file are named, and add nothing', async ( {
	editor,
} ) => {
	await insertMap( editor );
	const dialog = await choose(
		editor,
		'a.csv',
		'Name,Lat,Lng\nTokyo,139.7,35.7'
	);
	await expect( dialog ).toContainText( 'seem to be swapped' );
	await expect( addButton( editor ) ).toBeDisabled();
	await dialog.getByLabel( 'Swap latitude and longitude' ).check();
	await expect( dialog.getByRole( 'row' ).last() ).toHaveText(
		'Tokyo35.7139.7'
	);
	await dialog.getByRole( 'button', { name: 'Cancel' } ).click();

	await choose( editor, 'a.gpx', '<gpx>\n<wpt lat="1" lon="1">\n</gpx>' );
	await expect( dialog ).toContainText( 'its XML breaks in line 3' );
	await dialog.getByRole( 'button', { name: 'Cancel' } ).click();
	expect( ( await editor.attributes() ).markers ).toEqual( [] );
} );

test( 'a day’s recording keeps the post under 100 KB, stays valid for an Author, and is exported', async ( {
	newEditor: editor,
	page,
} ) => {
	const post = await editor.create( { role: 'author' } );
	await insertMap( editor );
	const points = Array.from(
		{ length: 50000 },
		( _, at ) =>
			`<trkpt lat="${ 47 + Math.sin( at / 900 ) / 100 + Math.sin( at * at ) / 3e4 }" lon="${ 11 + at * 1e-5 }"><ele>900</ele></trkpt>`
	);
	await choose(
		editor,
		'day.gpx',
		`<gpx><trk><name>Ridge</name><trkseg>${ points.join( '\n' ) }</trkseg></trk></gpx>`
	);
	await addButton( editor ).click( { timeout: 30_000 } );
	await editor.save();
	await editor.open( post.id );
	expect( await editor.invalidBlocks() ).toEqual( [] );
	expect( ( await editor.getEditedPostContent() ).length ).toBeLessThan(
		100_000
	);
	await expect( editor.block( 'Map' ) ).toContainText( /Ridge\d+\.\d km/ );

	await editor.selectBlocks( editor.block( 'Map' ) );
	const download = page.waitForEvent( 'download' );
	await editor.tool( 'Export GeoJSON' );
	const [ { properties, geometry } ] = JSON.parse(
		readFileSync( await ( await download ).path(), 'utf8' )
	).features;
	expect( [
		properties.name,
		geometry.type,
		geometry.coordinates[ 0 ],
	] ).toEqual( [ 'Ridge', 'LineString', [ 11, 47 ] ] );
} );

test( 'a file can be dropped on the block, on its map, and between blocks @essential', async ( {
	editor,
} ) => {
	const { block, frame } = await insertMap( editor );
	for ( const target of [
		block.locator( '.components-drop-zone' ),
		frame.locator( '.ashlar-map' ),
	] ) {
		await drop( target, 'hut.gpx', HUT );
		await addButton( editor ).click();
	}
	await expect( pins( frame ) ).toHaveCount( 2 );

	await editor.clear();
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Text' },
	} );
	await drop( editor.block( 'Paragraph' ), 'hut.gpx', HUT );
	await addButton( editor ).click();
	await expect( editor.block( 'Map' ) ).toContainText( 'Hut' );
} );

test( 'a shortcode in a file stays text, also after the post is opened again', async ( {
	newEditor: editor,
	site,
} ) => {
	site.addPlugin( `add_shortcode( 'shop', fn () => 'RAN' );` );
	const post = await editor.create( { role: 'author' } );
	await insertMap( editor );
	await choose(
		editor,
		'a.csv',
		'Name,Lat,Lng,Type,Note\nA [shop],1.5,2.5,B [shop],C [shop]'
	);
	await addButton( editor ).click();
	await editor.save();
	await editor.open( post.id );
	const { url } = await site.createPost(
		await editor.getEditedPostContent()
	);
	const html = await ( await fetch( url ) ).text();
	expect(
		html.replaceAll( '\u2060', '' ).match( /[ABC] (\[shop\]|RAN)/g )
	).toEqual( [ 'A [shop]', 'B [shop]', 'C [shop]' ] );
} );
