/**
 * Publishes a post.
 *
 * @param {import('./measure.mjs').Page} page    A page of the logged-in browser.
 * @param {string}                       content Saved markup.
 * @return {Promise<string>} Its address.
 */
export async function publish( page, content ) {
	const nonce = await page.request.get(
		'/wp-admin/admin-ajax.php?action=rest-nonce'
	);
	const response = await page.request.post(
		'/wp-json/wp/v2/posts?_fields=link',
		{
			headers: { 'X-WP-Nonce': await nonce.text() },
			data: { title: 'Benchmark', status: 'publish', content },
		}
	);
	return ( await response.json() ).link;
}
