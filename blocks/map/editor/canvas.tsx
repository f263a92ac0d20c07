import { useResizeObserver } from '@wordpress/compose';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ControlProps } from '../../../common/controls/control-props';
import { toPlainText } from '../../../common/text/plain-text';
import { pointOf, storedPoint, type Attributes } from '../attributes';
import {
	clamp,
	fitView,
	MAX_ZOOM,
	tidy,
	type Point,
	type View,
} from '../geo/point';
import { coordinates } from '../markup';
import type { Service } from '../provider/types';
import { ServiceNotice } from './service-notice';
import { useLiveMap } from './use-live-map';

/**
 * The view that the map shows, and a ref for the element whose width decides it.
 *
 * @param attributes The block's attributes.
 */
export function useView( attributes: Attributes ) {
	const { lat, lng, zoom, fitMarkers, markers, height } = attributes;
	const [ width, setWidth ] = useState( 600 );
	const sizeRef = useResizeObserver( ( [ entry ] ) =>
		setWidth( entry?.contentRect.width ?? 0 )
	);
	const view: View = useMemo(
		() =>
			fitMarkers && markers.length
				? fitView( markers.map( pointOf ), width, height )
				: { ...tidy( { lat, lng } ), zoom: clamp( zoom, 0, MAX_ZOOM ) },
		[ lat, lng, zoom, fitMarkers, markers, width, height ]
	);
	return { view, sizeRef };
}

interface Props extends ControlProps< Attributes > {
	service: Service;
	view: View;
	isSelected: boolean;
	onAdd: ( point: Point ) => void;
	onSelect: ( index: number ) => void;
}

export function Canvas( {
	attributes,
	setAttributes,
	service,
	view,
	isSelected,
	onAdd,
	onSelect,
}: Props ) {
	const {
		markers,
		mapStyle,
		customStyle,
		hasZoomButtons,
		hasFullScreen,
		hasMapType,
		hasStreetView,
	} = attributes;
	const { frameRef, map, problem } = useLiveMap( service, view, {
		onSelect,
		onClick: onAdd,
		onMove: ( next ) => setAttributes( { ...next, fitMarkers: false } ),
		onDrag: ( index, point ) =>
			setAttributes( {
				markers: markers.map( ( marker, at ) =>
					at === index
						? { ...marker, ...storedPoint( point ) }
						: marker
				),
			} ),
	} );

	useEffect( () => void map?.setView( view ), [ map, view ] );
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
	useEffect( () => {
		map?.setPins(
			markers.map( ( marker ) => ( {
				...pointOf( marker ),
				title:
					toPlainText( marker.title ) ||
					coordinates( pointOf( marker ) ),
			} ) )
		);
	}, [ map, markers ] );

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
