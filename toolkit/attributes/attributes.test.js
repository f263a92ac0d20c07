import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { compressAttributes, decompressAttributes } from './compress';
import {
	computeDerivedAttribute,
	updateDependentAttributes,
} from './dependent';
import { flattenAttributes, unflattenAttributes } from './flatten';
import { createAttributesHistory } from './history';
import { transformLegacyAttributes } from './legacy';
import { sanitizeAttributes, sanitizers } from './sanitize';
import { validateAttributes } from './validate';

function freeze( value ) {
	if ( value && typeof value === 'object' ) {
		Object.values( Object.freeze( value ) ).forEach( freeze );
	}
	return value;
}

// Sorted entries tell an own `__proto__` key from a changed prototype, which `toEqual` does not.
function shape( value ) {
	if ( ! value || typeof value !== 'object' ) {
		return value;
	}
	const entries = Object.entries( value ).map( ( [ key, item ] ) => [
		key,
		shape( item ),
	] );
	return [
		Array.isArray( value ),
		Object.getPrototypeOf( value ) === Object.prototype,
		entries.sort( ( a, b ) => ( a[ 0 ] < b[ 0 ] ? -1 : 1 ) ),
	];
}

describe( 'the two pairs', () => {
	// Few keys and values, so that attributes and defaults often meet.
	const key = fc.constantFrom(
		'a',
		'b',
		'a.b',
		'',
		'.',
		'\\',
		'a\\',
		'0',
		'__proto__',
		'constructor',
		'prototype'
	);
	const { object } = fc.letrec( ( tie ) => ( {
		value: fc.oneof(
			{ maxDepth: 3 },
			fc.constantFrom( '', 0, false, null, 'x', 1, true ),
			fc.array( tie( 'value' ), { maxLength: 2 } ),
			tie( 'object' )
		),
		object: fc
			.array( fc.tuple( key, tie( 'value' ) ), { maxLength: 4 } )
			.map( ( entries ) => freeze( Object.fromEntries( entries ) ) ),
	} ) );
	const check = ( property ) => () =>
		fc.assert( property, { seed: 8, numRuns: 1000 } );

	it( 'flatten and unflatten are inverses', () => {
		expect(
			check(
				fc.property(
					object,
					( attributes ) =>
						void expect(
							shape(
								unflattenAttributes(
									freeze( flattenAttributes( attributes ) )
								)
							)
						).toEqual( shape( attributes ) )
				)
			)
		).not.toThrow();
		expect( Object.keys( Object.prototype ) ).toEqual( [] );
		expect( flattenAttributes( { a: { b: [ 1 ], 'c.d': {} } } ) ).toEqual( {
			'a.b': [ 1 ],
			'a.c\\.d': {},
		} );
	} );

	it( 'compress and decompress are inverses', () => {
		expect(
			check(
				fc.property( object, object, ( attributes, defaults ) => {
					expect(
						shape(
							decompressAttributes(
								freeze(
									compressAttributes( attributes, defaults )
								),
								defaults
							)
						)
					).toEqual( shape( attributes ) );
				} )
			)
		).not.toThrow();
		expect(
			compressAttributes(
				{ a: 0, b: { c: 1, d: '' }, e: [ 1 ] },
				{ a: 1, b: { c: 1, d: 'x' }, e: [ 1 ] }
			)
		).toStrictEqual( { a: 0, b: { d: '' } } );
	} );
} );

describe( 'updateDependentAttributes', () => {
	const ATTRIBUTES = freeze( {
		width: 1,
		height: 1,
		area: 1,
		label: '1',
		other: 0,
	} );
	const RULES = {
		label: { from: [ 'area' ], derive: ( { area } ) => String( area ) },
		area: {
			from: [ 'width', 'height' ],
			derive: ( { width, height } ) => width * height,
		},
		height: { from: [ 'width' ], derive: ( { width } ) => width * 2 },
	};

	it.each( [
		[ { width: 3 }, { width: 3, height: 6, area: 18, label: '18' } ],
		[
			{ width: 3, height: 1 },
			{ width: 3, height: 1, area: 3, label: '3' },
		],
		[
			{ other: 1, width: 1 },
			{ other: 1, width: 1 },
		],
	] )( 'turns %j into one call with %j', ( change, expected ) => {
		const set = jest.fn();
		updateDependentAttributes( ATTRIBUTES, set, freeze( change ), RULES );
		expect( set.mock.calls ).toEqual( [ [ expected ] ] );
	} );

	it( 'names a cycle', () => {
		expect( () =>
			updateDependentAttributes(
				ATTRIBUTES,
				jest.fn(),
				{},
				{ ...RULES, width: { from: [ 'area' ] } }
			)
		).toThrow( 'area → width → area' );
	} );
} );

it( 'computeDerivedAttribute works a value out once per input, also for two blocks in turn', () => {
	const derive = jest.fn( ( { a } ) => [ a ] );
	const get = computeDerivedAttribute( [ 'a' ], derive );
	const first = get( { a: 1, b: 1 } );
	expect( get( { a: 2 } ) ).toEqual( [ 2 ] );
	expect( get( { a: 1, b: 2 } ) ).toBe( first );
	expect( derive ).toHaveBeenCalledTimes( 2 );
} );

it( 'validateAttributes takes functions, Zod and Valibot', () => {
	const validators = {
		title: ( value ) => ( value ? true : 'Needed' ),
		flag: ( value ) => value === true,
		count: z.coerce.number(),
		email: v.pipe( v.string(), v.email( 'No email' ) ),
	};
	expect(
		validateAttributes(
			freeze( { flag: 1, count: '0', email: 'x', free: null } ),
			validators
		)
	).toEqual( {
		values: { count: 0, free: null },
		errors: {
			title: 'Needed',
			flag: 'This value is not valid.',
			email: 'No email',
		},
	} );
	expect( () =>
		validateAttributes( {}, { a: z.any().refine( async () => true ) } )
	).toThrow( 'asynchronous' );
} );

describe( 'sanitizeAttributes', () => {
	it.each( [
		[
			'<b onclick="x()" style="color:red">a</b><script>x()</script><!-- c -->',
			'<b>a</b>',
		],
		[
			'<a href=" java&#9;script:x()">a</a><img src="/a.png" onerror="x()">',
			'<a>a</a><img src="/a.png">',
		],
		[
			'<div><svg><a>b</a></svg>1 &lt; 2<form><input name="childNodes"></form></div>',
			'1 &lt; 2',
		],
		[ { toString: 1 }, '' ],
	] )( 'cleans the HTML %j', ( html, clean ) => {
		expect( sanitizers.html( html ) ).toBe( clean );
	} );

	it( 'runs each attribute’s own sanitizer', () => {
		const { url, className } = sanitizers;
		const attributes = freeze( {
			a: ' ../page?x=1 ',
			b: 'javascript:x',
			c: 'one "two" one',
			constructor: 1,
		} );
		expect(
			sanitizeAttributes( attributes, {
				a: url,
				b: url,
				c: className,
				d: url,
			} )
		).toEqual( { a: '../page?x=1', b: '', c: 'one two', constructor: 1 } );
	} );
} );

it( 'transformLegacyAttributes renames, converts and nests', () => {
	const old = freeze( {
		size: 0,
		a: 1,
		b: 2,
		typography: { lineHeight: 1 },
		on: 'yes',
		bad: 1,
	} );
	const rules = {
		size: { to: 'typography.fontSize', convert: ( size ) => `${ size }px` },
		a: 'b',
		b: 'a',
		on: { convert: Boolean },
		unset: 'x',
		bad: '__proto__.polluted',
	};
	const result = transformLegacyAttributes( old, rules );
	expect( result ).toMatchObject( {
		a: 2,
		b: 1,
		on: true,
		typography: { lineHeight: 1, fontSize: '0px' },
	} );
	expect( Object.keys( result ).sort() ).toEqual( [
		'__proto__',
		'a',
		'b',
		'on',
		'typography',
	] );
	expect( result.polluted ?? {}.polluted ).toBeUndefined();
} );

it( 'createAttributesHistory undoes and redoes within its limit', () => {
	const history = createAttributesHistory( 0, 2 )
		.push( 1 )
		.push( 2 )
		.push( 3 );
	expect( history.undo().undo().undo() ).toMatchObject( {
		current: 1,
		canUndo: false,
		canRedo: true,
	} );
	expect( history.undo().undo().redo().current ).toBe( 2 );
	expect( history.undo().push( 9 ) ).toMatchObject( {
		current: 9,
		canRedo: false,
	} );
	expect( history.current ).toBe( 3 );
} );
