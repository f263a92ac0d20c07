import { hasFormat, setFormat, withoutFormats } from './formats';

const NOTE = '<sup data-fn="a" class="fn"><a href="#a">1</a></sup>';

describe( 'a format on a whole cell', () => {
	it.each( [
		[ 'a &amp; b', '<strong>a &amp; b</strong>' ],
		[ 'a <b>b</b> <em>c</em>', '<strong>a b <em>c</em></strong>' ],
		[
			'a<ul><li>b</li><li></li></ul>',
			'<strong>a</strong><ul><li><strong>b</strong></li><li></li></ul>',
		],
	] )( 'covers %s once', ( content, bold ) => {
		expect( hasFormat( content, 'strong' ) ).toBe( false );
		expect( setFormat( content, 'strong', true ) ).toBe( bold );
		expect( hasFormat( bold, 'strong' ) ).toBe( true );
		expect( setFormat( bold, 'strong', false ) ).not.toMatch( /strong/ );
	} );

	it( 'leaves an empty cell empty', () => {
		expect( setFormat( '', 'em', true ) ).toBe( '' );
	} );

	it( 'is cleared without what carries meaning', () => {
		const kept = `<a href="/a">m</a><sup>2</sup>${ NOTE }<span class="ashlar-yes">✓</span><i class="icon"></i>`;
		expect(
			withoutFormats(
				`<ul><li><mark style="color:red"><s><strong>${ kept }</strong></s></mark></li></ul>`
			)
		).toBe( `<ul><li>${ kept }</li></ul>` );
	} );
} );
