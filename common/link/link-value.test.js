import {
	applyChoice,
	isEmptyLink,
	isFinished,
	toControlValue,
} from './link-value';
import { isSafeUrl, shortName } from './url';

const PAGE = Object.freeze( {
	text: 'About',
	url: '/?p=1',
	type: 'page',
	id: '1',
} );

describe( 'a choice in the link control', () => {
	it.each( [
		[ {}, undefined ],
		[ { opensInNewTab: true }, 'noopener' ],
		[ { nofollow: true, sponsored: true }, 'nofollow sponsored' ],
	] )( 'turns %j into the rel %s', ( settings, rel ) => {
		expect( applyChoice( {}, { url: '/', ...settings } ).rel ).toBe( rel );
	} );

	it( 'keeps other rel tokens, once each', () => {
		const link = {
			rel: ' me  NOFOLLOW me constructor noopener',
			target: '_blank',
		};
		expect(
			applyChoice( link, {
				...toControlValue( link ),
				opensInNewTab: false,
			} )
		).toEqual( { rel: 'me constructor nofollow' } );
	} );

	it( 'takes the identity of the site’s own content only', () => {
		expect(
			applyChoice( PAGE, {
				url: '/news/',
				content: { type: 'category', id: '4' },
			} )
		).toMatchObject( { type: 'category', id: '4' } );
		expect(
			applyChoice( PAGE, {
				url: 'https://a.example',
				type: 'link',
				id: 'https://a.example',
			} ).id
		).toBeUndefined();
	} );

	it.each( [
		[ '/?p=1', '1' ],
		[ '/?p=1#team', '1' ],
		[ '/?p=1&from=home', '1' ],
		[ '/?p=12', undefined ],
		[ '/?p=2', undefined ],
		[ '/?p=1?2', undefined ],
	] )( 'gives the edited address %s the id %s', ( url, id ) => {
		expect( applyChoice( PAGE, { url } ).id ).toBe( id );
	} );

	it.each( [
		[ '/q?from=home', '1' ],
		[ '/q&a', undefined ],
		[ '/q/a', undefined ],
	] )( 'gives the edited path %s the id %s', ( url, id ) => {
		expect( applyChoice( { ...PAGE, url: '/q' }, { url } ).id ).toBe( id );
	} );
} );

describe( 'a link', () => {
	it.each( [
		[ {}, true, false ],
		[ { text: '<br> ', url: ' ' }, true, false ],
		[ { url: 'javascript:x' }, true, false ],
		[ { text: '0' }, false, false ],
		[ { url: '#' }, false, false ],
		[ { text: '0', url: '#' }, false, true ],
	] )( '%j is empty: %s, finished: %s', ( link, empty, finished ) => {
		expect( [ isEmptyLink( link ), isFinished( link ) ] ).toEqual( [
			empty,
			finished,
		] );
	} );
} );

describe( 'an address', () => {
	it.each( [
		'javascript:x',
		' JavaScript:x',
		'java\nscript:x',
		'\u0001data:text/html,x',
		'vbscript:x',
		'blob:http://a/b',
	] )( '%j is unsafe', ( url ) => {
		expect( isSafeUrl( url ) ).toBe( false );
	} );

	it.each( [
		'https://a.example/javascript:',
		'/data:x',
		'#top',
		'tel:+123',
		'whatsapp://send',
	] )( '%j is safe', ( url ) => {
		expect( isSafeUrl( url ) ).toBe( true );
	} );

	it( 'has a short name', () => {
		expect(
			[
				'https://www.a.example/b',
				'mailto:a@b.example?subject=x',
				'/about',
			].map( shortName )
		).toEqual( [ 'a.example', 'a@b.example', '/about' ] );
	} );
} );
