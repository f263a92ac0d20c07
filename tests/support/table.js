export const TABLE = 'ashlar/table';

// Rows from arrays of texts. A cell can also be given whole, as an object.
export const rowsOf = ( lines ) =>
	lines.map( ( line ) => ( {
		cells: line.map( ( cell ) =>
			typeof cell === 'string' ? { content: cell } : cell
		),
	} ) );

export const STONES = [
	[ 'Stone', 'Weight', 'Price' ],
	[ 'Slate', '2800', '90' ],
	[ 'Flint', '2600', '40' ],
];

// A plugin's code.
export const NO_CUSTOM_COLORS = `add_filter( 'wp_theme_json_data_theme', fn ( $json ) => $json->update_with( [ 'version' => 3, 'settings' => [ 'color' => [ 'custom' => false ] ] ] ) );`;

// Drives the table in an editor. Rows and columns count from 1, as in the cells' names.
export class TableDriver {
	constructor( editor ) {
		this.editor = editor;
		this.block = editor.block( 'Accessible Table' );
		this.focused = editor.canvas.locator( ':focus' );
		this.selected = this.block.locator( '.is-in-selection' );
	}

	async insert( lines = STONES, attributes = {} ) {
		await this.editor.insertBlock( {
			name: TABLE,
			attributes: { rows: rowsOf( lines ), ...attributes },
		} );
		await this.cell( 1, 1 ).waitFor();
	}

	cell( row, column ) {
		return this.block.locator(
			`[data-slot="${ row - 1 },${ column - 1 }"]`
		);
	}

	async press( ...keys ) {
		for ( const key of keys ) {
			await this.editor.keyboard.press( key );
		}
	}

	async texts() {
		const { rows } = ( await this.editor.getBlocks() ).find(
			( { name } ) => name === TABLE
		).attributes;
		return rows.map( ( row ) => row.cells.map( ( cell ) => cell.content ) );
	}

	// Selects a range, from one [ row, column ] to another.
	async select( from, to ) {
		await this.cell( ...from ).click();
		await this.cell( ...to ).click( { modifiers: [ 'Shift' ] } );
	}

	async setting( name ) {
		await this.editor.openDocumentSettingsSidebar();
		return this.editor.sidebar.getByLabel( name, { exact: true } );
	}

	undo() {
		return this.press( 'ControlOrMeta+z' );
	}
}

// Publishes a table, and opens it as a visitor.
export async function visitTable(
	{ editor, site, page },
	lines,
	attributes = {},
	times = 1
) {
	const markup = await editor.markup( TABLE, {
		rows: rowsOf( lines ),
		...attributes,
	} );
	await page.goto( ( await site.createPost( markup.repeat( times ) ) ).url );
	return page.locator( '.wp-block-ashlar-table' );
}

// Numbered stones, as many as asked for.
export const manyStones = ( length ) => [
	[ 'Stone', 'Kind', 'Price' ],
	...Array.from( { length }, ( _, index ) => [
		`Stone ${ index + 1 }`,
		[ 'Slate', 'Flint', 'Émery' ][ index % 3 ],
		`$${ ( ( length - index ) * 100 ).toLocaleString( 'en' ) }`,
	] ),
];

// The first cell of each body row that a visitor sees.
export const shownRows = ( table ) =>
	table.locator( 'tbody > tr:visible > :first-child' );

export const stones = ( ...numbers ) =>
	numbers.map( ( number ) => `Stone ${ number }` );
