import { withOverrides } from './bindings';
import { realChange, shownValues } from './bound-values';

const bound = ( ...names ) => ( {
	bindings: Object.fromEntries(
		names.map( ( name ) => [ name, { source: 'core/post-meta' } ] )
	),
} );
const OPEN = {
	name: 'Top',
	bindings: { __default: { source: 'core/pattern-overrides' } },
};

it( 'puts a bound address in its list, without the saved one’s id', () => {
	const buttons = [ { text: 'Go', url: '/old', type: 'page', id: '2' } ];
	const metadata = bound( 'button1Url', 'button3Text' );
	expect(
		shownValues(
			{ metadata, buttons, button1Url: '/new', button3Text: 'Third' },
			{},
			() => false
		).buttons
	).toEqual( [ { text: 'Go', url: '/new' }, {}, { text: 'Third' } ] );
} );

it( 'reads a number from text, and takes the saved one for a label', () => {
	const given = { metadata: bound( 'lat', 'lng' ), lat: '5.5', lng: 'East' };
	expect( shownValues( given, { lng: 7 }, () => true ) ).toMatchObject( {
		lat: 5.5,
		lng: 7,
	} );
} );

it( 'overrides a link’s text alone, and its address with its id', () => {
	const link = { text: 'Go', url: '/a', type: 'page', id: '2' };
	const shown = { ...link, metadata: OPEN };
	expect( realChange( { ...link, text: 'Run' }, shown, shown ) ).toEqual( {
		text: 'Run',
	} );
	expect( realChange( { ...link, url: '/a#b' }, shown, shown ) ).toEqual( {
		url: '/a#b',
		type: 'page',
		id: '2',
	} );
} );

it( 'sends an edit of a bound item to its field, and a move nowhere', () => {
	const [ first, second ] = [ { url: '/field' }, { url: '/second' } ];
	const stored = { links: [ { url: '/saved' }, second ] };
	const shown = { metadata: bound( 'link1Url' ), links: [ first, second ] };
	expect(
		realChange( { links: [ { url: '/typed' }, second ] }, shown, stored )
	).toEqual( { link1Url: '/typed', ...stored } );
	expect(
		realChange( { links: [ second, first ] }, shown, stored )
	).not.toHaveProperty( 'link1Url' );
} );

it( 'saves a field’s value only to hold the place before a later item', () => {
	const field = { text: 'Order', url: '/order' };
	const second = {
		metadata: bound( 'button2Text', 'button2Url' ),
		buttons: [ {}, field ],
	};
	expect(
		realChange( { buttons: [ {}, { ...field, text: 'Buy' } ] }, second, {
			buttons: [],
		} )
	).toEqual( { button2Text: 'Buy', buttons: [ {}, {} ] } );

	const first = {
		metadata: bound( 'button1Text', 'button1Url' ),
		buttons: [ field ],
	};
	expect(
		realChange( { buttons: [ field, { text: 'Call' } ] }, first, {
			buttons: [],
		} )
	).toEqual( { buttons: [ { text: 'Order' }, { text: 'Call' } ] } );
} );

it( 'takes only the overrides that a block allows', () => {
	const content = { Top: { heading: 'New' } };
	const closed = { heading: 'Old', metadata: { name: 'Top' } };
	expect( withOverrides( closed, content ).heading ).toBe( 'Old' );
	expect(
		withOverrides( { ...closed, metadata: OPEN }, content ).heading
	).toBe( 'New' );
} );
