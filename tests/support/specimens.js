// One of each block, and a way to tell that it works somewhere as it does on a page of its own.
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { expect } from '@playwright/test';
import { BLOCKS } from './blocks';

const hasScript = ( folder ) => existsSync( `blocks/${ folder }/view.ts` );

// Runs in the editor. Gives a block's example with every switch on, since a switch can add a script.
function withEverySwitch( name ) {
	const { example, attributes } = wp.blocks.getBlockType( name );
	const switches = Object.entries( attributes )
		.filter( ( [ , { type, source } ] ) => type === 'boolean' && ! source )
		.map( ( [ key ] ) => [ key, true ] );
	return wp.blocks.serialize(
		wp.blocks.getBlockFromExample( name, {
			...example,
			attributes: {
				...example.attributes,
				...Object.fromEntries( switches ),
				// It is meant to carry one try's view into the next, and has tests of its own.
				...( attributes.hasShareableView && {
					hasShareableView: false,
				} ),
				...( attributes.perPage && { perPage: 1 } ),
				...( attributes.pageSize && {
					pageSize: 2,
					columnFilters: [ 'list', 'range' ],
				} ),
			},
		} )
	);
}

// Runs on the page. Gives what shows that a block has its styles, whatever its width.
function layoutOf( specimen ) {
	const kinds = [
		...specimen.querySelectorAll( '[class*="ashlar"], [class*="leaflet"]' ),
	].map( ( part ) => {
		const { display, position } = getComputedStyle( part );
		return `${ part.classList[ 0 ] }: ${ display } ${ position }`;
	} );
	return [ ...new Set( kinds ) ].sort();
}

// Until a visitor has done something, the focus is core's to place.
const look = async ( specimen, step ) => ( {
	tree: await specimen.ariaSnapshot(),
	layout: await specimen.evaluate( layoutOf ),
	focus: step && ( await specimen.locator( ':focus' ).allTextContents() ),
} );

// Some answers come after a pause, which is half a second at most.
async function settledLook( specimen, step ) {
	let last;
	await expect
		.poll(
			async () => {
				const before = last;
				last = await look( specimen, step );
				return isDeepStrictEqual( before, last );
			},
			{ intervals: [ 700 ] }
		)
		.toBe( true );
	return last;
}

async function waitForStart( specimen, folder ) {
	await specimen.scrollIntoViewIfNeeded();
	if ( hasScript( folder ) ) {
		await specimen.getByRole( 'button' ).nth( 1 ).waitFor();
	}
}

// Uses a block as a visitor does, and calls `check` before and after each step.
async function tryOut( specimen, folder, check ) {
	const steps = [];
	await waitForStart( specimen, folder );
	if ( hasScript( folder ) ) {
		const buttons = specimen.getByRole( 'button' );
		steps.push(
			() => buttons.nth( 0 ).press( 'Enter' ),
			() => buttons.nth( 1 ).press( 'Enter' )
		);
	}
	await check( 0 );
	for ( const field of await specimen.getByRole( 'searchbox' ).all() ) {
		steps.push( () => field.fill( 'no such word' ) );
	}
	for ( const [ index, step ] of steps.entries() ) {
		await step();
		await check( index + 1 );
	}
}

export class Specimens {
	// Each block's markup, by its folder.
	markup = {};
	#looks = {};

	// Learns how each block looks and answers on an ordinary page.
	static async take( { editor, page, site } ) {
		const specimens = new Specimens();
		for ( const { name, folder } of BLOCKS ) {
			specimens.markup[ folder ] = await editor.page.evaluate(
				withEverySwitch,
				name
			);
		}
		await page.goto( ( await site.createPost( specimens.html ) ).url );
		for ( const { folder } of BLOCKS ) {
			const specimen = page.locator( `.specimen-${ folder }` );
			const looks = ( specimens.#looks[ folder ] = [] );
			await tryOut( specimen, folder, async ( step ) =>
				looks.push( await settledLook( specimen, step ) )
			);
		}
		return specimens;
	}

	get html() {
		return Object.entries( this.markup )
			.map(
				( [ folder, html ] ) =>
					`<div class="specimen-${ folder }">${ html }</div>`
			)
			.join( '' );
	}

	async expectToStart( scope ) {
		for ( const folder of Object.keys( this.markup ).filter( hasScript ) ) {
			await waitForStart(
				scope.locator( `.specimen-${ folder }` ),
				folder
			);
		}
	}

	// Holds each block in a part of the page to how it was on the ordinary page.
	async expectToWork( scope ) {
		for ( const { folder } of BLOCKS ) {
			const specimen = scope.locator( `.specimen-${ folder }` );
			await tryOut( specimen, folder, ( step ) =>
				expect
					.poll(
						() => look( specimen, step ),
						`${ folder }, step ${ step }`
					)
					.toEqual( this.#looks[ folder ][ step ] )
			);
		}
	}
}
