import { lookColor, lookSize } from './look';

const of = ( value ) => ( { ashlar: { it: value } } );

it( 'makes CSS only of colors and sizes', () => {
	expect( lookColor( of( 'var:preset|color|base' ), 'it' ) ).toBe(
		'var(--wp--preset--color--base)'
	);
	expect( lookSize( of( 40 ), 'it' ) ).toBe( '40px' );
	for ( const wrong of [
		'#000;top:0',
		'rgba(0,0,0,1)',
		'4',
		-1,
		1e21,
		{},
	] ) {
		expect( lookColor( of( wrong ), 'it' ) ).toBeUndefined();
		expect( lookSize( of( wrong ), 'it' ) ).toBeUndefined();
	}
} );
