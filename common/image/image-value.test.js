import { applyMedia, hasImage } from './image-value';

const BIG = {
	id: 2,
	url: 'big.jpg',
	alt: 'Big',
	sizes: { medium: { url: 'big-m.jpg' }, large: { url: 'big-l.jpg' } },
};

describe( 'choosing an attachment', () => {
	it( 'takes its description and keeps the chosen size', () => {
		const old = {
			id: 1,
			url: 'old.jpg',
			alt: 'Old',
			size: 'medium',
			isDecorative: true,
		};
		expect( applyMedia( old, BIG, 'large' ) ).toEqual( {
			id: 2,
			url: 'big-m.jpg',
			alt: 'Big',
			size: 'medium',
		} );
	} );

	it( 'falls back to the full size, which does not stick to the next picture', () => {
		const small = applyMedia( {}, { id: 1, url: 'small.jpg' }, 'large' );
		expect( small ).toMatchObject( { url: 'small.jpg', size: 'full' } );
		expect( applyMedia( small, BIG, 'large' ).url ).toBe( 'big-l.jpg' );
	} );

	it( 'keeps what the author wrote when it is the same one', () => {
		expect( applyMedia( { id: 2, alt: 'Mine' }, BIG, 'large' ).alt ).toBe(
			'Mine'
		);
	} );
} );

it( 'a blob: address is no image', () => {
	expect(
		[ {}, { url: 'blob:x' }, { url: 'a.jpg' } ].map( hasImage )
	).toEqual( [ false, false, true ] );
} );
