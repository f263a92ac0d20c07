import { fold } from '../../../common/page/fold';
import { matcher, searchable } from './search';

const finds = ( typed, shown ) => matcher( typed )( searchable( shown ) );

it( 'search ignores case and accents', () => {
	expect( fold( 'ÉMERY Łódź Straße İzmir Øre' ) ).toBe(
		'emery lodz strasse izmir ore'
	);
} );

it.each( [
	[ "O'Brien", 'O’Brien' ],
	[ 'O’Brien', "O'Brien" ],
	[ '10x20', '10×20' ],
	[ '24"', '24″' ],
	[ '5\'11"', '5’11”' ],
	[ 'Mon - Fri', 'Mon – Fri' ],
	[ 'a--b', 'a–b' ],
	[ 'wait...', 'wait…' ],
	[ '"Haus"', '„Haus“' ],
	[ '"maison"', '«\u00a0maison\u00a0»' ],
	[ 'Acme (tm)', 'Acme ™' ],
	[ '-5', '−5' ],
	[ 'sandstone', 'Sand\u00adstone' ],
	[ '1200', '1,200' ],
	[ '1200,50', '1.200,50 €' ],
	[ '1200000', '1\u202f200\u202f000' ],
	[ '1200', '1’200' ],
	[ '120000', '1,20,000' ],
	[ '1,200', '1200' ],
	[ '1,2', '1,200' ],
	[ '10x20', '10 × 20' ],
	[ 'Mon-Fri', 'Mon – Fri' ],
	[ '1200kg', '1,200 kg' ],
	[ '5%', '5\u00a0%' ],
	[ '555-123-4567', '(555) 123-4567' ],
	[ '02079460958', '020 7946 0958' ],
	[ "O'Brien", 'O´Brien' ],
	[ "Hawai'i", 'Hawaiʻi' ],
	[ '1200', '١٬٢٠٠' ],
] )( '%s finds %s', ( typed, shown ) => {
	expect( finds( typed, shown ) ).toBe( true );
} );

it.each( [
	[ '15', '1.5' ],
	[ '1250', '12.50' ],
	[ '24"', '24' ],
	[ '95', '9–5' ],
	[ '2401', '2024-01-05' ],
	[ '1234567', '12345.67' ],
	[ 'redo', 'red oak' ],
] )( '%s does not find %s', ( typed, shown ) => {
	expect( finds( typed, shown ) ).toBe( false );
} );
