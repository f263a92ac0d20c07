import type { Service } from './types';

const loading = new WeakMap< Document, Promise< unknown > >();

/**
 * Loads the provider into a document, once however many maps it has.
 *
 * @param target  The document that shows the map.
 * @param service The site's settings.
 */
export async function loadProvider( target: Document, service: Service ) {
	const add = ( tag: string, properties: object ) =>
		new Promise( ( onload, onerror ) =>
			target.head.append(
				Object.assign( target.createElement( tag ), properties, {
					onload,
					onerror,
				} )
			)
		);

	if ( ! loading.has( target ) ) {
		loading.set(
			target,
			Promise.all( [
				add( 'script', { src: service.script } ),
				add( 'link', { rel: 'stylesheet', href: service.style } ),
			] )
		);
	}
	await loading.get( target );
	const provider = target.defaultView?.ashlarMapProvider;
	// Until the script has set it, this name stands for any element that has it as its id.
	if ( typeof provider?.create !== 'function' ) {
		throw new Error( `${ service.script } did not run.` );
	}
	return provider;
}
