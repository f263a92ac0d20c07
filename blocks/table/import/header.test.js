import { utils, write } from '@e965/xlsx';
import { readFile } from './read-file';

// Cells are divided by commas, and rows by spaces.
async function guess( text, merges = '' ) {
	const sheet = utils.aoa_to_sheet(
		text.split( ' ' ).map( ( row ) => row.split( ',' ) )
	);
	sheet[ '!merges' ] = merges.match( /\S+/g )?.map( utils.decode_range );
	const { table } = await readFile( {
		bytes: new Uint8Array(
			write( utils.book_new( sheet, 'One' ), { type: 'array' } )
		),
		choices: {},
		locale: 'en-US',
	} );
	return table;
}

it.each( [
	[ ',Prices, ,, Item,Cost,Price Tea,1,2', '' ],
	[ ',Prices, Item,Cost,Price Tea,1,2', '' ],
	[ ',,Prices Item,Size,Color Tea,S,Red', '' ],
	[ ',Prices Item,Cost Tea,1', '' ],
	[ ',Prices,, ,,, Item,Cost,Price,Tax Tea,1,2,3', 'B1:C1' ],
	[ 'Prices,, ,Item,Cost ,Tea,1', '' ],
	[ 'Prices,, ,Sales, Item,Q1,Q2 Tea,1,2', 'B2:C2' ],
] )( 'the title of “%s” %s becomes the caption', async ( text, merges ) => {
	expect( ( await guess( text, merges ) ).title ).toBe( 'Prices' );
} );

it.each( [
	[ 1, ',Price Tea,1 Cake,2', '' ],
	[ 1, ',Capital France,Paris Spain,Madrid', '' ],
	[ 1, 'Name,,Price Ann,Lee,2 Bo,Ek,3', 'A1:B1' ],
	[ 1, 'Name,,City Ann,Lee,Bonn Bo,Ek,Oslo', 'A1:B1' ],
	[ 1, 'Item,Size, Tea,1,2 Cake,3,4', 'B1:C1' ],
	[ 1, 'Name,,Size, Ann,Lee,1,2 Bo,Ek,3,4', 'A1:B1 C1:D1' ],
	[ 2, ',Sales, Item,Q1,Q2 Tea,1,2', 'B1:C1' ],
	[ 2, 'Item,Sales, Name,2023,2024 Tea,1,2', 'B1:C1' ],
	[ 2, 'Name,,City First,Last, Ann,Lee,Bonn', 'A1:B1' ],
	[ 2, 'Details,,Values, Item,Color,Cost,Price Tea,Red,1,2', '' ],
	[ 1, 'Item,Cost, Tea,1,none Cake,3,4', '' ],
	[ 2, 'Item,Size, ,10,20 Tea,1,2', 'A1:A2 B1:C1' ],
	[ 3, 'Item,Sales,, ,North,,South ,Q1,Q2, Tea,1,2,3', 'A1:A3 B1:D1 B2:C2' ],
	[ 1, 'Day,Hours, Mon,closed, Tue,9:00,18:00', 'B1:C1 B2:C2' ],
	[ 1, 'Team,23/24,24/25 Ants,3/5,4/5', '' ],
	[ 0, '23/24,Ants 24/25,Bees', '' ],
	[ 1, 'Team,2023/24,2024/25 Ants,1,2', '' ],
	[ 1, 'Team,2023–2024,2024-25,2025* Ants,1,2,3', '' ],
	[ 1, 'Item,01/2024,2024-02-01,1.3.2024 Tea,1,2,3', '' ],
	[ 1, 'Town,0-17,18–64,65+ Bonn,1,2,3', '' ],
	[ 1, ',10,20 Tea,1,2', '' ],
	[ 0, '2023/24,Ants 2024/25,Bees', '' ],
	[ 0, 'Tea,1.3.2024 Cake,2.3.2024', '' ],
	[ 0, 'Tea,2023/24,1 Cake,5,2', '' ],
] )( 'there are %i header rows in “%s” %s', async ( count, text, merges ) => {
	expect( await guess( text, merges ) ).toMatchObject( {
		title: '',
		headerRows: count,
	} );
} );

it( 'takes a number with a link for a number', async () => {
	const sheet = utils.aoa_to_sheet( [
		[ 'Tea', 1 ],
		[ 'Cake', 2 ],
	] );
	sheet.B1.l = { Target: 'https://example.com/' };
	const { table } = await readFile( {
		bytes: new Uint8Array(
			write( utils.book_new( sheet, 'One' ), { type: 'array' } )
		),
		choices: {},
		locale: 'en-US',
	} );
	expect( table.headerRows ).toBe( 0 );
} );

it( 'takes a merged line over a subtitle for a title', async () => {
	expect(
		await guess( ',Prices, ,May, Item,Net,Gross Tea,1,2', 'B1:C1' )
	).toMatchObject( { title: 'Prices<br>May', headerRows: 1 } );
} );
