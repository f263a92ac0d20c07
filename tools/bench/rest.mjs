/**
 * Sends a REST request as the logged-in user.
 *
 * @param {import('./measure.mjs').Page} page  A page of the logged-in browser.
 * @param {string}                       route The route.
 * @param {Object}                       data  The body of a POST.
 */
export async function post( page, route, data ) {
	const nonce = await page.request.get(
		'/wp-admin/admin-ajax.php?action=rest-nonce'
	);
	const response = await page.request.post( `/wp-json${ route }`, {
		headers: { 'X-WP-Nonce': await nonce.text() },
		data,
		failOnStatusCode: true,
	} );
	return response.json();
}

/**
 * Publishes a post.
 *
 * @param {import('./measure.mjs').Page} page    A page of the logged-in browser.
 * @param {string}                       content Saved markup.
 * @return {Promise<{id: number, link: string}>} The post.
 */
export const publish = ( page, content ) =>
	post( page, '/wp/v2/posts?_fields=id,link', {
		title: 'Benchmark',
		status: 'publish',
		content,
	} );
