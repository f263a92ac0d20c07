import { speak } from '@wordpress/a11y';
import { BlockControls, useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { ResizableBox, ToolbarButton } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Repeater } from '../../toolkit';
import { config } from '../../toolkit/block/config';
import { useUndoStep } from '../../toolkit/block/use-undo-step';
import { escapeText } from '../../toolkit/text/rich-text';
import { storedPoint, type Attributes } from './attributes';
import { Canvas, useView } from './editor/canvas';
import { NEW_MARKER, Place } from './editor/place';
import { Search } from './editor/search';
import { ServiceNotice } from './editor/service-notice';
import { HEIGHT, Sidebar } from './editor/sidebar';
import type { Location } from './geo/parse-location';
import { tidy } from './geo/point';
import { part, rootProps } from './markup';

/** Near enough to see the streets. */
const PLACE_ZOOM = 15;

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const { markers, height } = attributes;
	const service = config( 'map' )?.service;
	const commit = useUndoStep( setAttributes );
	const { view, sizeRef } = useView( attributes );
	const rootRef = useRef< HTMLElement >( null );

	const show = ( location: Location ) =>
		commit( {
			...tidy( location ),
			zoom: location.zoom ?? PLACE_ZOOM,
			fitMarkers: false,
		} );

	function add( location: Location ) {
		const [ title = '', ...address ] = escapeText(
			location.label ?? ''
		).split( ', ' );
		commit( {
			markers: [
				...markers,
				{
					...storedPoint( location ),
					title,
					text: address.join( ', ' ),
				},
			],
		} );
		speak( __( 'Marker added.', 'ashlar-blocks' ) );
	}

	const edit = ( index: number ) =>
		rootRef.current
			?.querySelectorAll< HTMLElement >(
				'.ashlar-item > .ashlar-link-field'
			)
			[ index ]?.focus();

	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
		>
			<BlockControls group="other">
				<ToolbarButton onClick={ () => add( view ) }>
					{ __( 'Add marker', 'ashlar-blocks' ) }
				</ToolbarButton>
			</BlockControls>
			<Sidebar
				{ ...{ attributes, setAttributes, view } }
				isGoogle={ service?.provider !== 'osm' }
			/>
			<div
				ref={ sizeRef }
				className={ `${ part( 'canvas' ) } is-editing` }
			>
				<ResizableBox
					size={ { width: '100%', height } }
					minHeight={ HEIGHT.min }
					maxHeight={ HEIGHT.max }
					enable={ { bottom: isSelected } }
					showHandle={ isSelected }
					onResizeStop={ ( event, side, box, change ) =>
						commit( {
							height: Math.round( height + change.height ),
						} )
					}
				>
					{ isSelected && <Search onShow={ show } onAdd={ add } /> }
					{ service ? (
						<Canvas
							{ ...{ attributes, service, view, isSelected } }
							setAttributes={ commit }
							onAdd={ add }
							onSelect={ edit }
						/>
					) : (
						<ServiceNotice problem="no-key" />
					) }
				</ResizableBox>
			</div>
			{ markers.length > 0 &&
				( isSelected || attributes.textPosition !== 'popup' ) && (
					<Repeater
						className={ part( 'places' ) }
						addLabel={ false }
						showControls={ isSelected }
						defaults={ NEW_MARKER }
						item={ Place }
						value={ markers }
						onChange={ ( next ) =>
							setAttributes( { markers: next } )
						}
					/>
				) }
			{ isSelected && ! markers.length && (
				<p className="ashlar-map-hint">
					{ __( 'Click the map to add a marker.', 'ashlar-blocks' ) }
				</p>
			) }
		</div>
	);
}
