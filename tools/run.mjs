import { spawn } from 'node:child_process';
import { root } from './paths.mjs';

/**
 * Runs a program in the project's folder, showing its output.
 *
 * @param {string}                 command The program.
 * @param {string[]}               args    Its arguments.
 * @param {Record<string, string>} [env]   Environment variables to add.
 * @return {Promise<void>} Rejects unless the program succeeds.
 */
export function run( command, args, env = {} ) {
	return new Promise( ( resolve, reject ) => {
		spawn( command, args, {
			cwd: root,
			stdio: 'inherit',
			env: { ...process.env, ...env },
			// On Windows npm and npx are batch files.
			shell: process.platform === 'win32',
		} )
			.on( 'error', reject )
			.on( 'exit', ( code ) =>
				code === 0
					? resolve()
					: reject(
							new Error(
								`“${ [ command, ...args ].join( ' ' ) }” failed.`
							)
						)
			);
	} );
}

/**
 * Runs a command-line tool, and reports a failure as a message instead of a stack trace.
 *
 * @param {() => Promise<void>} task The tool.
 */
export async function main( task ) {
	// Exiting runs the handlers that stop our servers; dying of the signal would not.
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.on( signal, () => process.exit( 130 ) );
	}
	try {
		await task();
	} catch ( error ) {
		console.error(
			`\n${ error instanceof Error ? error.message : error }`
		);
		process.exit( 1 );
	}
}
