import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { DropZone, ResizableBox } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { config } from '../../common/config/config';
import { useErrorNotice } from '../../common/editing/use-error-notice';
import { useSettled } from '../../common/editing/use-settled';
import { useUndoStep } from '../../common/editing/use-undo-step';
import { HEIGHT, type Attributes } from './attributes';
import { badgesOf } from './editor/badges';
import { keepingPlace, withBoundPlace } from './editor/bound-place';
import { Canvas } from './editor/canvas';
import { DrawingBar } from './editor/drawing-bar';
import { Hint } from './editor/hint';
import { Lists } from './editor/lists';
import { pinsOf } from './editor/pins';
import { Search } from './editor/search';
import { ServiceNotice } from './editor/service-notice';
import { Sidebar } from './editor/sidebar';
import { Toolbar } from './editor/toolbar';
import { useColors } from './editor/use-colors';
import { useMapEditor } from './editor/use-map-editor';
import { clamp } from './geo/point';
import { dropped } from './import/dropped';
import { ImportDialog } from './import/import-dialog';
import { part, rootProps } from './markup';

export function Edit( props: BlockEditProps< Attributes > ) {
	const { attributes: given, setAttributes } = withBoundPlace( props );
	// A map loads tiles for all of its height, and the comment can hold any number.
	const height = clamp( given.height, HEIGHT.min, HEIGHT.max );
	const attributes = { ...given, height };
	const service = config( 'map' )?.service;
	const commit = useUndoStep( setAttributes );
	const showError = useErrorNotice();
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( props.isSelected, rootRef );
	const editor = useMapEditor(
		{ attributes, setAttributes },
		isOpen,
		rootRef
	);
	const { view, drawing, sizeRef } = editor;
	const [ file, setFile ] = useState( () => dropped.get( props.clientId ) );
	const badges = badgesOf( attributes, useColors().cssOf );
	const isEmpty = ! badges.length;

	function onDrop( files: File[] ) {
		if ( files.length > 1 ) {
			showError( __( 'Import one file at a time.', 'ashlar-blocks' ) );
		} else {
			setFile( files[ 0 ] );
		}
	}

	return (
		<div
			{ ...useBlockProps( { ...rootProps( attributes ), ref: rootRef } ) }
		>
			<Toolbar
				attributes={ attributes }
				onAdd={ editor.addCenter }
				onDraw={ editor.startDrawing }
				onImport={ setFile }
			/>
			<Sidebar
				attributes={ attributes }
				view={ view }
				isFitted={ editor.isFitted }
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
					{ isOpen && ! drawing.kind && (
						<Search
							onShow={ editor.showResult }
							onAdd={ editor.addResult }
						/>
					) }
					{ drawing.kind && (
						<DrawingBar
							drawing={ drawing }
							onAddCenter={ editor.addCenter }
							onDone={ editor.finishDrawing }
						/>
					) }
					{ service ? (
						<Canvas
							{ ...{ attributes, service, view } }
							pins={ [
								// The points of the shape that is being drawn take its pin's place.
								...pinsOf( attributes, badges ).map(
									( pin, at ) =>
										at === drawing.index &&
										at < attributes.shapes.length
											? undefined
											: pin
								),
								...drawing.pins,
							] }
							colors={ attributes.shapes.map(
								( _, at ) => badges[ at ]?.color
							) }
							current={ editor.current }
							isSelected={ isOpen }
							handlers={ { ...editor.handlers, onDrop } }
						/>
					) : (
						<ServiceNotice problem="no-key" />
					) }
				</ResizableBox>
				{ isOpen && ! drawing.kind && (
					<Hint
						isEmpty={ isEmpty }
						outside={ editor.outside }
						onFit={ editor.fit }
					/>
				) }
			</div>
			{ ! isEmpty &&
				( isOpen || attributes.textPosition !== 'popup' ) && (
					<Lists
						{ ...{
							attributes,
							setAttributes,
							badges,
							editor,
							isOpen,
						} }
					/>
				) }
			<DropZone
				label={ __( 'Drop to import', 'ashlar-blocks' ) }
				onFilesDrop={ onDrop }
			/>
			{ file && (
				<ImportDialog
					{ ...{ file, attributes } }
					onAdd={ editor.addEntries }
					onClose={ () => {
						dropped.delete( props.clientId );
						setFile( undefined );
					} }
				/>
			) }
		</div>
	);
}
