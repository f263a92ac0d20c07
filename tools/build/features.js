// Lists the PHP classes that the plugin starts.
const { readFileSync } = require( 'node:fs' );
const { sync: glob } = require( 'fast-glob' );

/**
 * Gives the namespace in which the autoloader of plugin.php looks for a file.
 *
 * @param {string} file A path in the project.
 */
function namespaceOf( file ) {
	const [ top = '', ...folders ] = file.split( '/' ).slice( 0, -1 );
	if ( top === 'includes' ) {
		return [ 'Ashlar', ...folders ].join( '\\' );
	}
	const [ owner = '', , ...inside ] = folders;
	return [
		'Ashlar',
		top === 'blocks' ? 'Block' : 'Extension',
		owner.replace( /(?:^|-)(.)/g, ( _, first ) => first.toUpperCase() ),
		...inside,
	].join( '\\' );
}

/**
 * Names the features in a project. A class that the autoloader would miss is an error here, and not silence there.
 *
 * @param {string} cwd The project's folder.
 * @return {string[]} The classes: those of includes/ first, then the blocks', then the extensions'.
 */
function findFeatures( cwd ) {
	return [ 'includes', 'blocks/*/server', 'extensions/*/server' ]
		.flatMap( ( folder ) => glob( `${ folder }/**/*.php`, { cwd } ).sort() )
		.flatMap( ( file ) => {
			const code = readFileSync( `${ cwd }/${ file }`, 'utf8' );
			const [ , name, rest = '' ] =
				code.match( /^(?:final )?class (\w+)([^{]*)/m ) ?? [];
			const namespace = namespaceOf( file );
			if (
				name &&
				! (
					code.includes( `namespace ${ namespace };` ) &&
					file.endsWith( `/${ name }.php` )
				)
			) {
				throw new Error(
					`${ file } needs “namespace ${ namespace };” and a class with the file’s name.`
				);
			}
			return /\bimplements\b.*\bFeature\b/s.test( rest )
				? `${ namespace }\\${ name }`
				: [];
		} );
}

module.exports = { findFeatures };
