module.exports = {
	...require( '@wordpress/scripts/config/jest-unit.config' ),
	roots: [ 'blocks', 'extensions', 'screens', 'toolkit', 'tools' ],
	testMatch: [ '**/*.test.{js,ts}' ],
	// jsdom lacks the text codecs that browsers have.
	globals: { TextDecoder, TextEncoder },
};
