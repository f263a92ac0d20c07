// An author's whole task: a page of every block, from an empty draft to a visitor's screen.
import { violations } from '../support/axe';
import { BLOCKS } from '../support/blocks';
import { Keyboard, Mouse } from '../support/hands';
import { expect, test } from '../support/test';

const role = ( kind ) => ( scope, name ) =>
	scope.getByRole( kind, { name, exact: true } );
const button = role( 'button' );
const field = role( 'textbox' );

async function pickFromLibrary( { hand, page }, block, name ) {
	await hand.use( button( block, 'Media Library' ) );
	const dialog = page.getByRole( 'dialog' );
	await dialog.getByRole( 'checkbox' ).first().waitFor();
	// Other tests fill the library, so the file may not be among the latest.
	await hand.write( dialog.getByRole( 'searchbox' ), name );
	const others = dialog.locator(
		`.attachments > :not([aria-label*="${ name }"])`
	);
	await expect( others ).toHaveCount( 0 );
	await hand.use( dialog.getByRole( 'checkbox', { name, exact: true } ) );
	await hand.use( button( dialog, 'Select' ) );
	await expect( dialog ).toBeHidden();
}

async function pickImage( author, block, name ) {
	const { hand, editor } = author;
	await pickFromLibrary( author, block, name );
	await hand.write(
		field( editor.sidebar, 'Alternative text' ),
		`Picture of ${ name }`
	);
}

async function linkTo( { hand, page }, title ) {
	await hand.tool( 'Add link' );
	const dialog = page.getByRole( 'dialog', { name: 'Link' } );
	// The latest pages are offered before anything is typed.
	await hand.choose( dialog.getByRole( 'option', { name: title } ).first() );
	await hand.dismiss( dialog );
}

// What the author does with each block after inserting it, in the page's order.
const STEPS = {
	async Hero( author, block ) {
		const { hand } = author;
		await hand.write( field( block, 'Heading' ), 'Walls that last' );
		await hand.write( field( block, 'Text' ), 'Built dry, by hand.' );
		await hand.write( field( block, 'First button' ), 'Book a visit' );
		await linkTo( author, 'Visits' );
		await pickImage( author, block, 'bridge' );
	},
	async 'Feature List'( { hand, page }, block ) {
		await hand.write( field( block, 'Feature' ), 'Local stone' );
		await hand.write( field( block, 'Description' ), 'Always.' );
		await hand.use( button( block, 'Add feature' ) );
		await hand.write( field( block, 'Feature' ).last(), 'No cement' );
		await hand.write( field( block, 'Description' ).last(), 'Never.' );
		await hand.use( button( block, 'Change icon' ).last() );
		await page.keyboard.type( 'leaf' );
		await hand.use( button( page, 'Leaf' ) );
		await hand.use( button( block, 'Move earlier' ) );
		await hand.tool( 'Highlight' );
	},
	async 'Image with Text'( author, block ) {
		const { hand } = author;
		await pickImage( author, block, 'wall' );
		await hand.write( field( block, 'Heading' ), 'How we build' );
		await hand.write( field( block, 'Text' ), 'One on two, two on one.' );
	},
	async 'Accessible Table'( { hand, editor }, block ) {
		await hand.use( block.getByLabel( 'Row headers' ) );
		await hand.use( button( block, 'Create table' ) );
		await hand.fillCells(
			block,
			'Work,Days,Price,Repair,2,400,Rebuild,5,1200'.split( ',' )
		);
		await hand.write( block.locator( 'caption [role]' ), 'Our prices' );
		await hand.use( editor.sidebar.getByLabel( /sort/i ) );
	},
	async 'Testimonial Slider'( { hand }, block ) {
		await hand.write( field( block, 'What they said' ), 'Fine work.' );
		await hand.write( field( block, 'Name' ), 'Robin Sample' );
		await hand.use( button( block, 'Add testimonial' ) );
		await hand.write( field( block, 'What they said' ).last(), 'On time.' );
		await hand.write( field( block, 'Name' ).last(), 'Kim Sample' );
		await hand.use( button( block, 'Rated 4 out of 5' ).last() );
	},
	async Team( author, block ) {
		const { hand } = author;
		const members = block.getByRole( 'document' );
		await pickImage( author, members.first(), 'sam' );
		for ( const [ index, name ] of [ 'Sam', 'Alex', 'Jo' ].entries() ) {
			await hand.write(
				field( members.nth( index ), 'Name' ),
				`${ name } Sample`
			);
		}
		await hand.use( button( block, 'Add profile link' ) );
		await linkTo( author, 'Visits' );
		await hand.tool( 'Select parent block: Team' );
	},
	async 'File Uploader'( author, block ) {
		await pickFromLibrary( author, block, 'wall-care' );
	},
	async Map( { hand }, block ) {
		await hand.write( block.getByRole( 'searchbox' ), '54.43, -2.96' );
		await hand.use( button( block, 'Search' ) );
		await hand.use(
			block.getByRole( 'button', { name: /^Add a marker/ } )
		);
		await hand.write( field( block, 'Marker 1' ), 'Workshop' );
	},
	async Callout( { hand }, block ) {
		await hand.write( field( block, 'Heading' ), 'Closed in winter' );
		await hand.write( field( block, 'Text' ), 'Frost ruins mortar.' );
	},
	async 'Button with Link'( author, block ) {
		await author.hand.write( field( block, 'Button text' ), 'Get a quote' );
		await linkTo( author, 'Visits' );
	},
};

const PAGE = `
- heading "Walls that last" [level=2]
- paragraph: Built dry, by hand.
- link "Book a visit"
- img "Picture of bridge"
- list:
  - listitem:
    - paragraph: No cement
    - paragraph: Never.
  - listitem:
    - paragraph: Local stone
    - paragraph: Always.
- img "Picture of wall"
- heading "How we build" [level=2]
- paragraph: One on two, two on one.
- region "Our prices":
  - table:
    - rowgroup:
      - row "Work Days Price":
        - columnheader:
          - button "Work"
    - rowgroup:
      - row "Repair 2 400":
        - rowheader "Repair"
      - row "Rebuild 5 1200"
- group "Testimonials":
  - group "Slides":
    - group:
      - figure "Robin Sample"
    - group:
      - figure "Kim Sample":
        - img "Rated 4 out of 5"
- img "Picture of sam"
- heading "Sam Sample" [level=3]
- heading "Alex Sample" [level=3]
- heading "Jo Sample" [level=3]
- list:
  - listitem:
    - link "Visits"
- list:
  - listitem:
    - link /^wall-care PDF/
- list:
  - listitem:
    - link "Workshop"
- heading "Closed in winter" [level=2]
- paragraph: Frost ruins mortar.
- link "Get a quote"
`;

for ( const Hand of [ Mouse, Keyboard ] ) {
	test( `an author builds and publishes a landing page by ${ Hand.name.toLowerCase() }`, async ( {
		newEditor: editor,
		page,
		problems,
		site,
	} ) => {
		test.slow();
		// Before publishing, core asks for something that an Author may not see.
		problems.allow( /403.*wp\/v2\/(categories|tags)/ );
		await site.createPost( '', {
			post_type: 'page',
			post_title: 'Visits',
		} );
		const post = await editor.create( { role: 'author' } );
		const hand = new Hand( editor );
		await hand.start();

		for ( const [ title, step ] of Object.entries( STEPS ) ) {
			await test.step( title, async () => {
				await hand.insert( title );
				await step( { hand, editor, page }, editor.block( title ) );
			} );
		}

		await hand.publish();
		await page.goto( post.url );
		for ( const { folder } of BLOCKS ) {
			await expect(
				page.locator( `.wp-block-ashlar-${ folder }` ).first()
			).toBeVisible();
		}
		await expect( page.locator( '.entry-content' ) ).toMatchAriaSnapshot(
			PAGE
		);
		await expect(
			page.locator( '[data-highlighted]:has([data-icon="leaf"])' )
		).toContainText( 'No cement' );
		expect( await violations( page ) ).toEqual( [] );
	} );
}
