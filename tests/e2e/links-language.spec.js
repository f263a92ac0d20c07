import { randomUUID } from 'node:crypto';
import { hrefs, link, newPage, paragraph, rename } from '../support/links';
import { expect, test } from '../support/test';

for ( const filter of [ 'wpml_object_id', 'ashlar_link_translation' ] ) {
	test( `with ${ filter }, a link keeps its language if it names one or leads to a translation of its post`, async ( {
		request,
		site,
	} ) => {
		const [ ownGerman, english, german ] = [
			await newPage( site ),
			await newPage( site ),
			await newPage( site ),
		];
		const word = randomUUID();
		const post = await newPage( site, {
			post_title: word,
			post_content: paragraph(
				link( 'page', ownGerman.id, ownGerman.url ) +
					link( 'page', german.id, german.url, ' hreflang="de"' ) +
					link( 'page', german.id, german.url, ' lang="de"' ) +
					link( 'page', german.id, german.url )
			),
		} );
		const loop = await newPage( site, {
			post_content: `<!-- wp:query {"query":{"postType":"page","perPage":1,"search":"${ word }"}} --><div><!-- wp:post-template --><!-- wp:post-content /--><!-- /wp:post-template --></div><!-- /wp:query -->`,
			post_title: 'Loop',
			post_date: '2001-01-01 00:00:00',
		} );
		const fresh = await rename( site, ownGerman );
		site.addPlugin(
			`add_filter( '${ filter }', fn ( $id ) => array( ${ ownGerman.id } => ${ post.id }, ${ german.id } => ${ english.id } )[ $id ] ?? $id );`
		);

		const read = async ( { url } ) =>
			( await ( await request.get( url ) ).text() )
				.match( /<a [^>]*data-id[^>]*>/g )
				.join( '' );
		for ( const html of [
			await read( post ),
			await read( loop ),
			await site.php(
				`return ashlar_get_blocks( $args['id'] )[0]['markup'];`,
				post
			),
		] ) {
			expect( hrefs( html ) ).toEqual( [
				fresh,
				german.url,
				german.url,
				english.url,
			] );
		}
	} );
}

test( 'a link whose text has core’s Language format keeps its language', async ( {
	site,
} ) => {
	const [ english, german ] = [
		await newPage( site ),
		await newPage( site ),
	];
	site.addPlugin(
		`add_filter( 'ashlar_link_translation', fn () => ${ english.id } );`
	);
	const plain = link( 'page', german.id, german.url );
	const marked = ( html ) => `<bdo lang="de" dir="ltr">${ html }</bdo>`;
	expect(
		hrefs(
			await site.render(
				paragraph(
					marked( plain ) +
						plain +
						plain.replace( 'Link', marked( 'Link' ) ) +
						plain
				)
			)
		)
	).toEqual( [ german.url, english.url, german.url, english.url ] );
} );
