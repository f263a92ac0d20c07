module.exports = {
	...require( '@wordpress/scripts/config/jest-unit.config' ),
	roots: [ 'blocks', 'common', 'extensions', 'screens', 'toolkit', 'tools' ],
	testMatch: [ '**/*.test.{js,ts}' ],
	// jsdom lacks the text codecs that browsers have.
	globals: { TextDecoder, TextEncoder },
};
