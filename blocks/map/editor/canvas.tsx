import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Attributes } from '../attributes';
import type { View } from '../geo/point';
import { loaderFor } from '../provider/load';
import type { Cluster, LiveMap, Pin, Service } from '../provider/types';
import { linesOf } from './pins';
import { ServiceNotice } from './service-notice';
import { useLiveMap, type Handlers } from './use-live-map';

interface Props {
	attributes: Attributes;
	service: Service;
	view: View;
	pins: ( Pin | undefined )[];
	/** Of the routes and areas. */
	colors: ( string | undefined )[];
	/** The pin of the entry that is being edited. */
	current?: number;
	isSelected: boolean;
	handlers: Handlers;
}

// The library comes when the author switches clusters on. Without it the pins stand one by one.
function useClusters(
	service: Service,
	target: Document | undefined,
	isOn: boolean
) {
	const [ loaded, setLoaded ] = useState< {
		cluster?: Cluster;
		target: Document;
	} >();
	useEffect( () => {
		if ( target && isOn ) {
			loaderFor( target )( service.clusters ).then(
				() =>
					setLoaded( {
						target,
						cluster: target.defaultView?.ashlarMapClusters,
					} ),
				() => setLoaded( { target } )
			);
		}
	}, [ service, target, isOn ] );
	return {
		isReady: ! isOn || loaded?.target === target,
		cluster: isOn ? loaded?.cluster : undefined,
	};
}

function useLook( map: LiveMap | undefined, attributes: Attributes ) {
	const { mapStyle, customStyle, hasFullScreen, hasMapType, hasStreetView } =
		attributes;
	const hasZoomButtons = attributes.hasZoomButtons || attributes.hasClusters;
	// The author has to be able to move a map that visitors cannot, and to scroll past one that they can zoom.
	useEffect(
		() =>
			void map?.setLook( {
				mapStyle,
				customStyle,
				hasZoomButtons,
				hasFullScreen,
				hasMapType,
				hasStreetView,
				isDraggable: true,
				hasWheelZoom: false,
			} ),
		[
			map,
			mapStyle,
			customStyle,
			hasZoomButtons,
			hasFullScreen,
			hasMapType,
			hasStreetView,
		]
	);
}

export function Canvas( {
	attributes,
	service,
	view,
	pins,
	colors,
	current,
	isSelected,
	handlers,
}: Props ) {
	const { frameRef, map, target, problem } = useLiveMap(
		service,
		view,
		handlers
	);
	const { isReady, cluster } = useClusters(
		service,
		target,
		attributes.hasClusters
	);
	const { lat, lng, zoom } = view;
	const { shapes } = attributes;
	const colorList = colors.join( ';' );
	const lines = useMemo(
		() =>
			linesOf(
				shapes,
				colorList.split( ';' ).map( ( color ) => color || undefined )
			),
		[ shapes, colorList ]
	);

	useLook( map, attributes );
	useEffect(
		() => void map?.setView( { lat, lng, zoom } ),
		[ map, lat, lng, zoom ]
	);
	useEffect(
		() => void ( isReady && map?.setPins( pins, cluster ) ),
		[ map, pins, cluster, isReady ]
	);
	useEffect( () => void map?.setLines( lines ), [ map, lines ] );
	useEffect( () => void map?.highlight( current ), [ map, current ] );

	return (
		<>
			{ /* Until the block is selected, a click has to reach it instead of the frame. */ }
			<iframe
				ref={ frameRef }
				title={ __( 'Map', 'ashlar-blocks' ) }
				allow="fullscreen"
				tabIndex={ 0 }
				style={ { pointerEvents: isSelected ? undefined : 'none' } }
			/>
			{ problem && <ServiceNotice problem={ problem } /> }
		</>
	);
}
