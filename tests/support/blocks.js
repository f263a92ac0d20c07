import { existsSync, readdirSync, readFileSync } from 'node:fs';

const read = ( path ) => readFileSync( path, 'utf8' );

// Every block in blocks/, with the fixtures of its saved markup.
export const BLOCKS = readdirSync( 'blocks' ).map( ( folder ) => {
	const fixtures = `tests/fixtures/${ folder }`;
	// Those that only a deprecation can open are not saved back as they were.
	const list = `${ fixtures }/outdated.txt`;
	const outdated = existsSync( list ) ? read( list ).split( /\s+/ ) : [];
	return {
		...JSON.parse( read( `blocks/${ folder }/block.json` ) ),
		folder,
		fixtures: ( existsSync( fixtures ) ? readdirSync( fixtures ) : [] )
			.filter( ( file ) => file.endsWith( '.html' ) )
			.map( ( file ) => ( {
				file,
				isOutdated: outdated.includes( file ),
				html: read( `${ fixtures }/${ file }` ).trimEnd(),
			} ) ),
	};
} );

export const AWKWARD = `& < > " ' --> [x] \\ 😀 مرحبا بالعالم &amp; <b>`;

// Runs in the editor. Gives a block's example, with `text` in place of every text if there is one.
export function exampleBlock( [ name, text ] ) {
	const html =
		text &&
		wp.richText.toHTMLString( { value: wp.richText.create( { text } ) } );
	const replace = ( values, schema ) =>
		Object.fromEntries(
			Object.entries( values ).map( ( [ key, value ] ) => {
				const { source, attribute, query } = schema[ key ] ?? {};
				if ( source === 'query' ) {
					return [
						key,
						value.map( ( item ) => replace( item, query ) ),
					];
				}
				if ( [ 'rich-text', 'html' ].includes( source ) ) {
					return [ key, html ];
				}
				return [
					key,
					source === 'text' || attribute === 'alt' ? text : value,
				];
			} )
		);
	const build = ( block ) =>
		wp.blocks.createBlock(
			block.name,
			text
				? replace(
						block.attributes ?? {},
						wp.blocks.getBlockType( block.name ).attributes
					)
				: block.attributes,
			( block.innerBlocks ?? [] ).map( build )
		);

	const block = build( { name, ...wp.blocks.getBlockType( name ).example } );
	wp.data
		.dispatch( 'core/block-editor' )
		.insertBlock( block, undefined, undefined, false );
	return wp.blocks.serialize( block );
}

// Runs in a browser. Gives the texts, links and images in some HTML.
export function contentOf( html ) {
	const { body } = new DOMParser().parseFromString( html, 'text/html' );
	const all = ( selector, pick ) =>
		[ ...body.querySelectorAll( selector ) ].map( pick );
	return {
		// WordPress curls quotes and dashes when it renders.
		text: body.textContent.replace( /[^\p{L}\p{N}]/gu, '' ),
		links: all( 'a', ( link ) => link.getAttribute( 'href' ) ),
		images: all( 'img', ( image ) => [
			image.getAttribute( 'src' ),
			image.alt,
		] ),
	};
}
