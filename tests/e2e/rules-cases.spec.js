// One file of cases, for PHP and for the editor's code.
import { readFileSync } from 'node:fs';
import { createChecker } from '../../common/rules/check';
import { expect, test } from '../support/test';

const CASES = JSON.parse( readFileSync( 'tests/fixtures/rules.json', 'utf8' ) );
const ATTRIBUTES = {
	value: { type: [ 'string', 'number', 'boolean', 'array', 'object' ] },
	metadata: { type: 'object' },
	fallback: { type: 'string', default: 'x' },
	title: { type: 'rich-text', source: 'rich-text', selector: 'h2' },
	links: {
		type: 'array',
		source: 'query',
		selector: 'a',
		query: {
			url: { type: 'string', source: 'attribute', attribute: 'href' },
		},
	},
};
const lines = ( problems ) =>
	problems.map( ( { field, message } ) => `${ field ?? '' }: ${ message }` );

// Runs in the editor. Parses as it does, without asking whether the markup is valid.
function parse( [ content, attributes ] ) {
	const build = (
		{ blockName: name, attrs, innerHTML, innerBlocks },
		index
	) => ( {
		name,
		clientId: `${ name } ${ index } ${ innerBlocks.length }`,
		attributes: wp.blocks.getBlockAttributes(
			wp.blocks.getBlockType( name ) ?? { name, attributes },
			innerHTML,
			attrs
		),
		inner: innerBlocks.map( build ),
	} );
	return JSON.parse(
		JSON.stringify(
			wp.blockSerializationDefaultParser
				.parse( content )
				.filter( ( block ) => block.blockName )
				.map( build )
		)
	);
}

test( 'PHP and the editor give each case its problems @essential', async ( {
	editor,
	site,
} ) => {
	for ( const { title, rules, fixture, problems, ...given } of CASES ) {
		const content =
			given.content ??
			readFileSync( `tests/fixtures/${ fixture }.html`, 'utf8' );
		const server = await site.php(
			`register_block_type( 'test/case', array( 'attributes' => $args['attributes'] ) );
			isset( $args['rules'] ) && ashlar_register_rules( 'test/case', $args['rules'] );
			return array( 'problems' => Ashlar\\Rules\\Checker::problems( $args['content'], 'post' ), 'config' => Ashlar\\Rules\\Editor::config() );`,
			{ rules, content, attributes: ATTRIBUTES }
		);
		const blocks = await editor.page.evaluate( parse, [
			content,
			ATTRIBUTES,
		] );

		expect
			.soft( lines( server.problems ), `PHP: ${ title }` )
			.toEqual( problems );
		expect
			.soft(
				lines(
					createChecker( server.config )(
						blocks,
						( block ) => block.inner
					).problems
				),
				`Editor: ${ title }`
			)
			.toEqual( problems );
	}
} );
