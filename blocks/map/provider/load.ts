import type { Service } from './types';

type Load = ( url: string, isStyle?: boolean ) => Promise< unknown >;

/**
 * Gives a function that loads a script or a stylesheet, each once. Its addresses are from the site's settings.
 *
 * @param target The document that shows the maps.
 */
export function loaderFor( target: Document ): Load {
	const known: Record< string, Promise< unknown > > = {};
	return ( url, isStyle ) =>
		( known[ url ] ??= new Promise( ( onload, onerror ) =>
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
 * Loads the provider, which sets `ashlarMapProvider` in that document's window.
 *
 * @param load        Loads a file.
 * @param service     The site's settings.
 * @param hasClusters Whether to load the library for those. A map goes on without it.
 */
export const loadProvider = (
	load: Load,
	service: Service,
	hasClusters?: unknown
) =>
	Promise.all( [
		load( service.script ),
		load( service.style, true ),
		hasClusters && load( service.clusters ).catch( () => {} ),
	] );
