import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Collects what no test may cause: lines in PHP's log, and errors or deprecations in the browser.
export class Problems {
	#found = [];
	#expected = [];

	watch( context ) {
		context.on( 'weberror', ( error ) =>
			this.#found.push( `Uncaught: ${ error.error().stack }` )
		);
		context.on( 'console', ( message ) => {
			const text = `${ message.text() } (${ message.location().url })`;
			const isWarningOfOurs =
				message.type() === 'warning' &&
				/deprecated|ashlar/i.test( text );
			if ( message.type() === 'error' || isWarningOfOurs ) {
				this.#found.push( `Console: ${ text }` );
			}
		} );
	}

	// For a test that provokes a failure on purpose.
	allow( pattern ) {
		this.#expected.push( pattern );
	}

	// Gives what has been found since the last call.
	take() {
		const log = join( process.env.ASHLAR_SITE, 'wp-content/debug.log' );
		if ( existsSync( log ) ) {
			this.#found.push(
				...readFileSync( log, 'utf8' )
					.split( /^(?=\[)/m )
					.filter( Boolean )
			);
			writeFileSync( log, '' );
		}
		const expected = this.#expected.splice( 0 );
		return this.#found
			.splice( 0 )
			.filter(
				( line ) =>
					! expected.some( ( pattern ) => pattern.test( line ) )
			);
	}
}
