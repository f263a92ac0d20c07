import { randomUUID } from 'node:crypto';

// One of core's inline links.
export const link = ( type, id, url, more = '' ) =>
	`<a href="${ url }" data-type="${ type }" data-id="${ id }"${ more }>Link</a>`;

export const paragraph = ( html ) =>
	`<!-- wp:paragraph --><p>${ html }</p><!-- /wp:paragraph -->`;

export const hrefs = ( html ) =>
	[ ...html.matchAll( /href="([^"]*)"/g ) ].map( ( found ) =>
		found[ 1 ].replace( /&(amp|#038);/g, '&' )
	);

// WordPress would give a page the same address as another test's post of the same title.
export const newPage = ( site, fields ) =>
	site.createPost( '', {
		post_type: 'page',
		post_name: randomUUID(),
		...fields,
	} );

export const rename = ( site, { id }, fields = {} ) =>
	site.php( `return get_permalink( wp_update_post( $args ) );`, {
		ID: id,
		post_name: `renamed-${ id }`,
		...fields,
	} );
