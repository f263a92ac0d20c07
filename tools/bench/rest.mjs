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

/**
 * Measures with the plugin switched on or off, and leaves it on.
 *
 * @template Result
 * @param {import('./measure.mjs').Page} page    A page of the logged-in browser.
 * @param {'active'|'inactive'}          status  The plugin's status meanwhile.
 * @param {() => Promise<Result>}        measure The measurement.
 */
export async function withPlugin( page, status, measure ) {
	const route = '/wp/v2/plugins/ashlar-blocks/plugin';
	await post( page, route, { status } );
	const result = await measure();
	await post( page, route, { status: 'active' } );
	return result;
}
