import { isBlank, textToHtml } from './rich-text';

it.each( [ undefined, '', ' \u00a0', '<br>', '<strong>&nbsp;</strong>' ] )(
	'%j is blank',
	( html ) => {
		expect( isBlank( html ) ).toBe( true );
	}
);

it.each( [ '0', '&lt;br>', '<img src="a.png" alt="">' ] )(
	'%j is not blank',
	( html ) => {
		expect( isBlank( html ) ).toBe( false );
	}
);

it( 'plain text stays text as rich text', () => {
	expect( textToHtml( '<b> &amp;\r\nnext' ) ).toBe(
		'&lt;b> &amp;amp;<br>next'
	);
} );
