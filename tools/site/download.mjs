import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	renameSync,
	rmSync,
} from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { cache, root } from '../paths.mjs';
import { run } from '../run.mjs';

/** @type {Record<string, {archive: string, suite: string}>} */
const RELEASES = {
	current: { archive: 'latest.zip', suite: 'sid' },
	6.8: { archive: 'wordpress-6.8.zip', suite: 'trixie' },
};

/** The tests need a second language and a right-to-left one. */
const LOCALES = [ 'de_DE', 'ar' ];

/** The release that ASHLAR_WP asks for. */
export const chosenRelease = () => process.env.ASHLAR_WP || 'current';

/**
 * @param {string} url  A zip file's address.
 * @param {string} into The folder to unpack it in.
 */
async function unzip( url, into ) {
	const response = await fetch( url );
	if ( ! response.ok ) {
		throw new Error( `${ url } answered ${ response.status }` );
	}
	new AdmZip( Buffer.from( await response.arrayBuffer() ) ).extractAllTo(
		into
	);
}

/**
 * @param {string} server  wordpress.org's download server, or a mirror of it.
 * @param {string} archive The release's file.
 * @param {string} into    The folder in which `wordpress/` is to appear.
 */
async function fromServer( server, archive, into ) {
	await unzip( `${ server }/release/${ archive }`, into );
	const tree = join( into, 'wordpress' );
	const version = readFileSync(
		join( tree, 'wp-includes/version.php' ),
		'utf8'
	).match( /\$wp_version = '(\d+\.\d+)/ )?.[ 1 ];
	for ( const locale of LOCALES ) {
		await unzip(
			`${ server }/translation/core/${ version }/${ locale }.zip`,
			join( tree, 'wp-content/languages' )
		);
	}
}

/**
 * Gives an untouched WordPress tree, downloading it the first time.
 *
 * @param {Object} [options]
 * @param {string} [options.release] `current` or `6.8`.
 * @param {string} [options.source]  A download server's address, or `debian`.
 * @param {string} [options.folder]  Where trees are kept.
 * @return {Promise<string>} The tree's path.
 */
export async function getWordPress( {
	release = chosenRelease(),
	source = process.env.ASHLAR_WP_SOURCE || 'https://downloads.wordpress.org',
	folder = join( cache, 'wordpress' ),
} = {} ) {
	const { archive, suite } = RELEASES[ release ] ?? {};
	if ( ! archive || ! suite ) {
		throw new Error(
			`ASHLAR_WP is “${ release }”. Set it to “current” or “6.8”.`
		);
	}
	const tree = join( folder, release );
	if ( existsSync( tree ) ) {
		return tree;
	}

	// The tree is moved into place when it is whole, so a broken download is never taken for one.
	mkdirSync( folder, { recursive: true } );
	const partial = mkdtempSync( join( folder, 'partial-' ) );
	const unpacked = join( partial, 'wordpress' );
	const fromDebian = () => {
		rmSync( unpacked, { recursive: true, force: true } );
		const script = join( root, 'tools/site/wordpress-from-debian' );
		return run( 'bash', [ script, suite, unpacked ] ).catch( () => {
			throw new Error(
				'WordPress could not be downloaded. That needs wordpress.org, or a Debian system that can reach its mirror.'
			);
		} );
	};

	console.log( `Downloading WordPress (${ release })…` );
	try {
		await ( source === 'debian'
			? fromDebian()
			: fromServer( source, archive, partial ).catch( ( error ) => {
					console.log(
						`${ source }: ${ error.message }. Trying Debian’s packages.`
					);
					return fromDebian();
				} ) );
		renameSync( unpacked, tree );
	} finally {
		rmSync( partial, { recursive: true, force: true } );
	}
	return tree;
}
