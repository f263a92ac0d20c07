import { useEvent, useRefEffect } from '@wordpress/compose';
import { flushSync, useState } from '@wordpress/element';
import type { View } from '../geo/point';
import { loaderFor, loadProvider } from '../provider/load';
import type { Listeners, LiveMap, Service } from '../provider/types';
import { fillFrame } from './frame';

export type Handlers = Pick< Listeners, 'onSelect' > &
	NonNullable< Listeners[ 'editing' ] > & {
		onDrop: ( files: File[] ) => void;
	};

/**
 * Runs a map in a frame of its own.
 *
 * The editor's canvas has a `blob:` address, from which no request carries a Referer, and both
 * OpenStreetMap and Google need one. A frame that this window writes takes this window's address. The
 * provider is loaded inside it, because from outside it would not see a drag end.
 *
 * @param service  The site's settings.
 * @param view     The view to start with.
 * @param handlers Hear what the author does.
 */
export function useLiveMap( service: Service, view: View, handlers: Handlers ) {
	const [ live, setLive ] = useState< { map: LiveMap; target: Document } >();
	const [ problem, setProblem ] = useState< 'tiles' | 'key' | 'failed' >();
	const latest = useEvent( () => ( { view, ...handlers } ) );

	const frameRef = useRefEffect< HTMLIFrameElement >(
		( frame ) => {
			let shown: Document | null = null;

			async function start() {
				const target = frame.contentDocument;
				if ( ! target || target === shown ) {
					return;
				}
				shown = target;
				const element = fillFrame( frame, target, ( files ) =>
					latest().onDrop( files )
				);
				await loadProvider( loaderFor( target ), service );
				const { create } = ( target.defaultView ?? window )
					.ashlarMapProvider;
				const created = await create( element, service, latest().view, {
					onProblem: setProblem,
					// React does not hurry for another frame's events, and the next click would not see this one.
					onSelect: ( index ) =>
						flushSync( () => latest().onSelect( index ) ),
					editing: {
						onMove: ( next ) => latest().onMove( next ),
						onPeek: ( next ) => latest().onPeek( next ),
						onClick: ( point ) =>
							flushSync( () => latest().onClick( point ) ),
						onDrag: ( index, point ) =>
							latest().onDrag( index, point ),
					},
				} );
				setLive( { map: created, target } );
			}

			// Moving the block reloads its frame, empty.
			const restart = () =>
				void start().catch( () => setProblem( 'failed' ) );
			frame.addEventListener( 'load', restart );
			queueMicrotask( restart );
			return () => frame.removeEventListener( 'load', restart );
		},
		[ service, latest ]
	);

	return { frameRef, ...live, problem };
}
