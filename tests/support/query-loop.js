import { randomUUID } from 'node:crypto';
import { expect } from '@playwright/test';

// Publishes a post for each content, and gives a Query Loop that turns to them without a reload.
// `template` stands in each post's place, and `aside` in the loop but outside its template.
export async function queryLoop(
	site,
	contents,
	{ template = '', aside = '' } = {}
) {
	const search = randomUUID().slice( 0, 8 );
	for ( const [ index, content ] of contents.entries() ) {
		await site.createPost( content, {
			post_title: `Post ${ index + 1 } ${ search }`,
		} );
	}
	const attributes = {
		queryId: 1,
		enhancedPagination: true,
		query: {
			search,
			perPage: 1,
			postType: 'post',
			orderBy: 'title',
			order: 'asc',
			inherit: false,
		},
	};
	return `<!-- wp:query ${ JSON.stringify( attributes ) } --><div class="wp-block-query">
		<!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination -->
		${ aside }
		<!-- wp:post-template --><!-- wp:post-title /-->${ template }<!-- /wp:post-template -->
	</div><!-- /wp:query -->`;
}

// Opens a page that holds such a loop. Each move waits for its post, and fails after a reload.
export async function visitLoop( page, url, number = 1 ) {
	await page.goto( `${ url }?query-1-page=${ number }` );
	await page.evaluate( () => ( window.isFirstLoad = true ) );
	const arrive = async ( step ) => {
		number += step;
		await expect(
			page.locator( '.entry-content .wp-block-post-template' ).first()
		).toContainText( `Post ${ number } ` );
		expect( await page.evaluate( () => window.isFirstLoad ) ).toBe( true );
	};
	return {
		async next() {
			await page.getByRole( 'link', { name: 'Next Page' } ).click();
			await arrive( 1 );
			await page.waitForURL( new RegExp( `query-1-page=${ number }` ) );
		},
		async back() {
			await page.goBack();
			await arrive( -1 );
		},
	};
}

// The loop finds the post that holds it too. This title puts that last.
export const publishLoop = async ( site, content ) =>
	( await site.createPost( content, { post_title: 'The loop' } ) ).url;
