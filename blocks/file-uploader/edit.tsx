import { MediaUpload } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import {
	Button,
	DropZone,
	FormFileUpload,
	Placeholder,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { RefObject } from 'react';
import { Repeater } from '../../toolkit';
import { config } from '../../common/config/config';
import { keepFocusNear } from '../../common/editing/keep-focus';
import { useSettled } from '../../common/editing/use-settled';
import type { Attributes } from './attributes';
import {
	AddingContext,
	FileRow,
	NEW_FILE,
	ThumbnailsContext,
} from './editor/file-row';
import { Sidebar } from './editor/sidebar';
import { sorted } from './editor/sort';
import { UploadRow } from './editor/upload-row';
import { useAdding, type Adding } from './editor/use-adding';
import { useCompletion } from './editor/use-completion';
import { useOrder } from './editor/use-order';
import { useThumbnails } from './editor/use-thumbnails';
import { filesIcon } from './icon';
import { part } from './markup';
import { useQueue } from './upload/use-queue';

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
	clientId,
	rootRef,
}: BlockEditProps< Attributes > & { rootRef: RefObject< HTMLElement > } ) {
	const { files, allowsMany } = attributes;
	const { queue, uploads } = useQueue( clientId );
	const adding = useAdding( { attributes, setAttributes }, queue );
	const canUpload = config( 'files' )?.canUpload;
	const hasUnknown = useCompletion( files, ( next ) =>
		setAttributes( { files: sorted( next, attributes.sortBy ) } )
	);
	const isOpen = useSettled( isSelected, rootRef );
	const editRows = useOrder( { attributes, setAttributes }, isOpen );
	const thumbnails = useThumbnails( attributes );
	function add( chosen: Parameters< Adding[ 'add' ] >[ 0 ] ) {
		// The library does not hand the focus back, and with room for one file its button goes.
		keepFocusNear( rootRef.current );
		adding.add( chosen );
	}
	const isEmpty = ! files.length && ! uploads.length;
	const instructions = canUpload
		? __(
				'Drop files here, upload them, or choose from the library.',
				'ashlar-blocks'
			)
		: __(
				'You need permission to upload files to add any here.',
				'ashlar-blocks'
			);

	return (
		<>
			<Sidebar
				{ ...{ attributes, setAttributes } }
				count={
					files.length +
					uploads.filter( ( upload ) => ! upload.replaces ).length
				}
			/>
			{ attributes.hasSearch && files.length > 1 && (
				<div className={ part( 'search' ) } aria-hidden>
					<span>
						{ __( 'Search the files', 'ashlar-blocks' ) }
						<span />
					</span>
				</div>
			) }
			<AddingContext.Provider value={ canUpload ? adding : undefined }>
				<ThumbnailsContext.Provider value={ thumbnails }>
					<Repeater
						className={ part( 'files' ) }
						addLabel={ false }
						showControls={ isOpen }
						defaults={ NEW_FILE }
						item={ FileRow }
						value={ files }
						onChange={ editRows }
					/>
				</ThumbnailsContext.Provider>
			</AddingContext.Provider>
			{ hasUnknown && (
				<span className="ashlar-warning">
					{ __(
						'The rows without a name are not in the media library, and will not be saved.',
						'ashlar-blocks'
					) }
				</span>
			) }
			<ul className="ashlar-uploads">
				{ uploads.map( ( upload ) => (
					<UploadRow
						key={ upload.order }
						upload={ upload }
						queue={ queue }
					/>
				) ) }
			</ul>
			{ ( isEmpty || ( isOpen && allowsMany ) ) && (
				<Placeholder
					icon={ isEmpty ? filesIcon : undefined }
					label={
						isEmpty
							? __( 'File Uploader', 'ashlar-blocks' )
							: undefined
					}
					instructions={ instructions }
				>
					{ canUpload && (
						<>
							<FormFileUpload
								render={ ( { openFileDialog } ) => (
									<Button
										__next40pxDefaultSize
										variant="primary"
										onClick={ openFileDialog }
									>
										{ __( 'Upload', 'ashlar-blocks' ) }
									</Button>
								) }
								accept={ adding.picker.accept }
								multiple={ allowsMany }
								onChange={ ( { target } ) => {
									add( [ ...( target.files ?? [] ) ] );
									// Otherwise choosing the same file again would be no change.
									target.value = '';
								} }
							/>
							<MediaUpload
								allowedTypes={ adding.picker.allowedTypes }
								multiple={ allowsMany && 'add' }
								onSelect={ add }
								render={ ( { open } ) => (
									<Button
										__next40pxDefaultSize
										variant="secondary"
										onClick={ open }
									>
										{ __(
											'Media Library',
											'ashlar-blocks'
										) }
									</Button>
								) }
							/>
						</>
					) }
				</Placeholder>
			) }
			{ canUpload && (
				<DropZone
					onFilesDrop={ ( dropped ) => adding.add( dropped ) }
				/>
			) }
		</>
	);
}
