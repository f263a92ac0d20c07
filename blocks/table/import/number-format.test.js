import FORMATS from '../../../tests/fixtures/import/number-formats.json';
import { formatter } from './number-format';

const show = ( code, value, locale = 'en-US', date1904 = false ) =>
	formatter( code, locale, date1904 )( value ).text;

it.each( FORMATS.same )( 'shows %s as LibreOffice does', ( code, ...cases ) => {
	expect(
		cases.map( ( [ value ] ) => formatter( code, 'en-US' )( value ) )
	).toEqual( cases.map( ( [ , text ] ) => ( { text, isApplied: true } ) ) );
} );

it.each( FORMATS.different )(
	'shows %s of %s not as “%s” but as “%s”',
	( code, value, theirs, text, isApplied ) => {
		expect( formatter( code, 'en-US' )( value ) ).toEqual( {
			text,
			isApplied,
		} );
	}
);

it( 'rounds computed prices as decimals, half away from zero', () => {
	const price = formatter( '0.00', 'en-US' );
	const wrong = [];
	for ( const percent of [ 50, 85, 105, 115, 119, -115 ] ) {
		for ( let cents = 5; cents <= 5000; cents += 5 ) {
			const exact = Math.round( ( cents * Math.abs( percent ) ) / 100 );
			const { text } = price( ( cents / 100 ) * ( percent / 100 ) );
			if (
				text !== ( ( Math.sign( percent ) * exact ) / 100 ).toFixed( 2 )
			) {
				wrong.push( [ cents, percent, text ] );
			}
		}
	}
	expect( wrong ).toEqual( [] );
} );

it.each( [
	[ 'de-DE', '#,##0.00\\ [$$-409]', 1234.5, '1.234,50 $' ],
	[ 'de-DE', '"v1.0: "0.0', 2, 'v1.0: 2,0' ],
	[ 'de-DE', 'd\\.\\ mmmm', 45365, '14. März' ],
	[ 'de-DE', '[$-409]d\\ mmmm', 45365, '14 March' ],
	[ 'de-DE', '[$-F800]dddd', 45365, 'Donnerstag, 14. März 2024' ],
	[ 'ko-KR', 'm/d\\(aaa\\)', 45365, '3/14(목)' ],
	[ 'et', '0.0', 2, '2,0' ],
] )( 'in %s, shows %s of %s as %s', ( locale, code, value, text ) => {
	expect( show( code, value, locale ) ).toBe( text );
} );

it.each( [
	[ 'General', 123456789012, '123456789012' ],
	[ 'General" km"', -123456789012.5, '-123456789012.5 km' ],
	[ 'General', 0.00000012345678, '0.00000012345678' ],
	[ 'General', 1e25, '1E+25' ],
	[ '[$-411]ggge', 43585, '平成31' ],
	[ '[$-411]ggge', 43586, '令和1' ],
	[ '[$-ja-JP-x-gannen]ggge', 43586, '令和元' ],
	[ 'h:mm\\ a/p', 0.6, '2:24 P' ],
	[ '0" a/p"', 2, '2 a/p' ],
	[ '+0.0;[Red]0.0', -5, '-5.0' ],
	[ '0.0;[Red]0.0', -0.01, '0.0' ],
] )( 'shows %s of %s as %s', ( code, value, text ) => {
	expect( show( code, value ) ).toBe( text );
} );

it.each( [
	[ 'yyyy-mm-dd', 43903, '2024-03-14' ],
	[ '[h]:mm', 1.5, '36:00' ],
	[ 'h:mm', -0.0625, '-1:30' ],
] )( 'from 1904, shows %s of %s as %s', ( code, value, text ) => {
	expect( show( code, value, 'en-US', true ) ).toBe( text );
} );
