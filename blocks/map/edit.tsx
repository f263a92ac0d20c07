import { speak } from '@wordpress/a11y';
import { BlockControls, useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { ResizableBox, ToolbarButton } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Repeater } from '../../toolkit';
import { config } from '../../common/config/config';
import { useSettled } from '../../common/editing/use-settled';
import { useUndoStep } from '../../common/editing/use-undo-step';
import { escapeText } from '../../common/text/rich-text';
import { HEIGHT, storedPoint, type Attributes } from './attributes';
import { keepingPlace, withBoundPlace } from './editor/bound-place';
import { Canvas, useView } from './editor/canvas';
import { NEW_MARKER, Place } from './editor/place';
import { Search } from './editor/search';
import { ServiceNotice } from './editor/service-notice';
import { Sidebar } from './editor/sidebar';
import type { Location } from './geo/parse-location';
import { clamp, tidy } from './geo/point';
import { part, rootProps } from './markup';

/** Near enough to see the streets. */
const PLACE_ZOOM = 15;

export function Edit( props: BlockEditProps< Attributes > ) {
	const { attributes, setAttributes } = withBoundPlace( props );
	const { markers } = attributes;
	// A map loads tiles for all of its height, and the comment can hold any number.
	const height = clamp( attributes.height, HEIGHT.min, HEIGHT.max );
	const service = config( 'map' )?.service;
	const commit = useUndoStep( setAttributes );
	const { view, sizeRef } = useView( { ...attributes, height } );
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( props.isSelected, rootRef );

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
			{ ...useBlockProps( {
				...rootProps( { ...attributes, height } ),
				ref: rootRef,
			} ) }
		>
			<BlockControls group="other">
				<ToolbarButton onClick={ () => add( view ) }>
					{ __( 'Add marker', 'ashlar-blocks' ) }
				</ToolbarButton>
			</BlockControls>
			<Sidebar
				{ ...{ attributes, view } }
				setAttributes={ keepingPlace( attributes, setAttributes ) }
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
					enable={ { bottom: isOpen } }
					showHandle={ isOpen }
					onResizeStop={ ( event, side, box, change ) =>
						commit( {
							height: Math.round( height + change.height ),
						} )
					}
				>
					{ isOpen && <Search onShow={ show } onAdd={ add } /> }
					{ service ? (
						<Canvas
							{ ...{ attributes, service, view } }
							isSelected={ isOpen }
							setAttributes={ keepingPlace( attributes, commit ) }
							onAdd={ add }
							onSelect={ edit }
						/>
					) : (
						<ServiceNotice problem="no-key" />
					) }
				</ResizableBox>
			</div>
			{ markers.length > 0 &&
				( isOpen || attributes.textPosition !== 'popup' ) && (
					<Repeater
						className={ part( 'places' ) }
						addLabel={ false }
						showControls={ isOpen }
						defaults={ NEW_MARKER }
						item={ Place }
						value={ markers }
						onChange={ ( next ) =>
							setAttributes( { markers: next } )
						}
					/>
				) }
			{ isOpen && ! markers.length && (
				<p className="ashlar-map-hint">
					{ __( 'Click the map to add a marker.', 'ashlar-blocks' ) }
				</p>
			) }
		</div>
	);
}
