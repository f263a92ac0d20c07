import { isBlobURL } from '@wordpress/blob';
import { store as editorStore, type Media } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ImageValue } from '../../toolkit';
import { useErrorNotice } from '../editing/use-error-notice';
import { applyMedia } from './image-value';

/** Has core's pickers hand files over to this hook, instead of uploading them. */
export const PICKER = {
	allowedTypes: [ 'image' ],
	accept: 'image/*',
	handleUpload: false as const,
};

// The library's own upload tab takes any file.
export const isImage = ( media: Media ) =>
	! /^(?!image\/)./.test( media.mime ?? media.mime_type ?? '' );

export const notAnImage = () =>
	__( 'That file is not an image. Choose another.', 'ashlar-blocks' );

/**
 * Gets a new image from the library or by upload. The value changes only once there is an
 * attachment, so a failed upload keeps the image that was there and no `blob:` address is stored.
 *
 * @param image    The image so far.
 * @param onChange Gets the next one.
 * @param size     The size that a new image takes. By default, the site's.
 */
export function useImageSource(
	image: ImageValue,
	onChange: ( image: ImageValue ) => void,
	size?: string
) {
	const { mediaUpload, defaultSize } = useSelect(
		( select ) => {
			const settings = select( editorStore ).getSettings();
			return {
				mediaUpload: settings.mediaUpload,
				defaultSize: size ?? settings.imageDefaultSize ?? 'large',
			};
		},
		[ size ]
	);
	const showError = useErrorNotice();
	const [ preview, setPreview ] = useState< string >();

	// An upload ends several renders after it began, and the author goes on editing meanwhile.
	const latestRef = useRef( { image, onChange } );
	useEffect( () => {
		latestRef.current = { image, onChange };
	} );
	// Counts the author's choices, so that a slow upload cannot override a later one.
	const choiceRef = useRef( 0 );

	function supersedeUpload() {
		setPreview( undefined );
		return ++choiceRef.current;
	}

	function apply( media: Media ) {
		const latest = latestRef.current;
		// An upload that is processed in the browser reports before its sizes exist, and again
		// after. So the size comes from the time of the choice.
		latest.onChange(
			applyMedia(
				{ ...latest.image, size: image.size },
				media,
				defaultSize
			)
		);
	}

	function upload( files: File[] ) {
		if ( files.length > 1 ) {
			showError(
				__(
					'There is room for one image here. Choose a single file.',
					'ashlar-blocks'
				)
			);
			return;
		}
		const choice = supersedeUpload();
		mediaUpload?.( {
			filesList: files,
			allowedTypes: PICKER.allowedTypes,
			onFileChange( [ media ] ) {
				if ( choice !== choiceRef.current ) {
					return;
				}
				const isPreview = isBlobURL( media?.url );
				setPreview( isPreview ? media?.url : undefined );
				if ( media?.id && ! isPreview ) {
					apply( media );
				}
			},
			onError( message ) {
				if ( choice === choiceRef.current ) {
					setPreview( undefined );
				}
				showError( message );
			},
		} );
	}

	function choose( chosen: Media | FileList | File[] | undefined ) {
		if ( chosen && 'length' in chosen ) {
			if ( chosen.length ) {
				upload( [ ...chosen ] );
			}
		} else if ( chosen?.url ) {
			if ( ! isImage( chosen ) ) {
				showError( notAnImage() );
				return;
			}
			supersedeUpload();
			apply( chosen );
		}
	}

	function remove() {
		supersedeUpload();
		onChange( {} );
	}

	return { canUpload: !! mediaUpload, preview, choose, remove, showError };
}
