import type { Service } from './types';

const loading = new WeakMap< Document, Record< string, Promise< unknown > > >();

/**
 * Loads a script or a stylesheet into a document, once however many maps it has.
 *
 * @param target  The document that shows the map.
 * @param url     An address from the site's settings.
 * @param isStyle Whether it is a stylesheet.
 */
export function load( target: Document, url: string, isStyle?: boolean ) {
	const known = loading.get( target ) ?? {};
	loading.set( target, known );
	return ( known[ url ] ??= new Promise( ( onload, onerror ) =>
		target.head.append(
			Object.assign(
				target.createElement( isStyle ? 'link' : 'script' ),
				isStyle ? { rel: 'stylesheet', href: url } : { src: url },
				{ onload, onerror }
			)
		)
	) );
}

/**
 * Loads the provider.
 *
 * @param target      The document that shows the map.
 * @param service     The site's settings.
 * @param hasClusters Whether to load the library for those. A map goes on without it.
 */
export async function loadProvider(
	target: Document,
	service: Service,
	hasClusters?: unknown
) {
	await Promise.all( [
		load( target, service.script ),
		load( target, service.style, true ),
		hasClusters && load( target, service.clusters ).catch( () => {} ),
	] );
	// If the script did not run, this can be an element with that id. Calling it then throws too.
	const provider = target.defaultView?.ashlarMapProvider;
	if ( ! provider ) {
		throw new Error();
	}
	return provider;
}
