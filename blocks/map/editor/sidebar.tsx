import { RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import {
	FIELD,
	type ControlProps,
} from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { Switch, switchesFor } from '../../../common/controls/switch';
import { HEIGHT, type Attributes } from '../attributes';
import { MAX_ZOOM, type View } from '../geo/point';
import { StylePicker } from './style-picker';

interface Props extends ControlProps< Attributes > {
	view: View;
	isFitted: boolean;
	isGoogle: boolean;
}

const hasCategories = ( { shapes, markers }: Attributes ) =>
	[ shapes, markers ].some( ( entries ) =>
		entries.some( ( { category } ) => category?.trim() )
	);

export function Sidebar( {
	attributes,
	setAttributes,
	view,
	isFitted,
	isGoogle,
}: Props ) {
	const toggle = switchesFor( attributes, setAttributes );
	return (
		<>
			<SettingsPanel title={ __( 'Map', 'ashlar-blocks' ) }>
				<RangeControl
					{ ...FIELD }
					label={ __( 'Zoom', 'ashlar-blocks' ) }
					min={ 0 }
					max={ MAX_ZOOM }
					value={ view.zoom }
					onChange={ ( zoom = view.zoom ) =>
						setAttributes( { ...view, zoom, fitMarkers: false } )
					}
				/>
				<Switch
					label={ __( 'Fit all markers', 'ashlar-blocks' ) }
					checked={ isFitted }
					onChange={ ( fitMarkers ) =>
						setAttributes( { ...view, fitMarkers } )
					}
				/>
				<RangeControl
					{ ...FIELD }
					{ ...HEIGHT }
					label={ __( 'Height (px)', 'ashlar-blocks' ) }
					value={ attributes.height }
					onChange={ ( height = 400 ) => setAttributes( { height } ) }
				/>
				<Choice
					label={ __( 'Marker text', 'ashlar-blocks' ) }
					value={ attributes.textPosition }
					options={ {
						below: __( 'Below the map', 'ashlar-blocks' ),
						left: __( 'Left of the map', 'ashlar-blocks' ),
						right: __( 'Right of the map', 'ashlar-blocks' ),
						popup: __( 'In popups', 'ashlar-blocks' ),
					} }
					onChange={ ( textPosition ) =>
						setAttributes( { textPosition } )
					}
				/>
				<StylePicker { ...{ attributes, setAttributes, isGoogle } } />
				{ toggle(
					'hasClusters',
					__( 'Cluster nearby places', 'ashlar-blocks' ),
					attributes.hasClusters && ! attributes.hasZoomButtons
						? __(
								'A map with clusters always has zoom buttons.',
								'ashlar-blocks'
							)
						: undefined
				) }
				<Choice
					label={ __( 'Distances', 'ashlar-blocks' ) }
					value={ attributes.units }
					options={ {
						km: __( 'Kilometers', 'ashlar-blocks' ),
						mi: __( 'Miles', 'ashlar-blocks' ),
					} }
					onChange={ ( units ) => setAttributes( { units } ) }
				/>
			</SettingsPanel>
			<SettingsPanel title={ __( 'For visitors', 'ashlar-blocks' ) }>
				{ toggle(
					'hasSearch',
					__( 'Search the list', 'ashlar-blocks' )
				) }
				{ toggle(
					'hasFilters',
					__( 'Category filters', 'ashlar-blocks' ),
					attributes.hasFilters && ! hasCategories( attributes )
						? __(
								'They show once a place has a category.',
								'ashlar-blocks'
							)
						: undefined
				) }
				{ toggle(
					'hasNearMe',
					__( 'Near me', 'ashlar-blocks' ),
					attributes.hasNearMe
						? __(
								'Sorts the list by distance. The visitor’s position stays in their browser.',
								'ashlar-blocks'
							)
						: undefined
				) }
				{ toggle(
					'hasDirections',
					__( 'Link to directions', 'ashlar-blocks' )
				) }
				{ toggle(
					'hasZoomButtons',
					__( 'Zoom buttons', 'ashlar-blocks' )
				) }
				{ toggle(
					'hasFullScreen',
					__( 'Full screen', 'ashlar-blocks' )
				) }
				{ toggle( 'isDraggable', __( 'Dragging', 'ashlar-blocks' ) ) }
				{ toggle(
					'hasWheelZoom',
					__( 'Zoom with the mouse wheel', 'ashlar-blocks' )
				) }
				{ isGoogle &&
					toggle( 'hasMapType', __( 'Map type', 'ashlar-blocks' ) ) }
				{ isGoogle &&
					toggle(
						'hasStreetView',
						__( 'Street View', 'ashlar-blocks' )
					) }
			</SettingsPanel>
		</>
	);
}
