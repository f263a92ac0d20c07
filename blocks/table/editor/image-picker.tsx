import { MediaUpload, type Media } from '@wordpress/block-editor';
import { useImperativeHandle } from '@wordpress/element';
import type { Ref } from 'react';
import { useErrorNotice } from '../../../common/editing/use-error-notice';
import { applyMedia } from '../../../common/image/image-value';
import {
	isImage,
	notAnImage,
	PICKER,
} from '../../../common/image/use-image-source';
import type { ImageValue } from '../../../toolkit';
import { parse } from '../content/dom';
import { replaceRange } from '../content/edit';
import { useCellText } from './use-cell-text';
import type { TableEditor } from './use-table-editor';

/** As core's inline image. */
const WIDTH = 150;

// Core's inline image, so core's own popover sets its width and alternative text.
function imageHtml( { id, url = '', alt = '' }: ImageValue, width: number ) {
	const root = parse( '<img>' );
	for ( const [ name, value ] of Object.entries( {
		class: `wp-image-${ id }`,
		style: `width: ${ width }px;`,
		src: url,
		alt,
	} ) ) {
		root.firstElementChild?.setAttribute( name, value );
	}
	return root.innerHTML;
}

interface Props {
	editor: TableEditor;
	/** Gets the function that opens the media library. */
	openRef: Ref< () => void >;
}

function Opener( {
	openRef,
	open,
}: Pick< Props, 'openRef' > & { open: () => void } ) {
	useImperativeHandle( openRef, () => open, [ open ] );
	return null;
}

// It stands outside the menu that opens it: the library would close with the menu.
export function ImagePicker( { editor, openRef }: Props ) {
	const { edit } = useCellText( editor );
	const showError = useErrorNotice();

	function insert( media: Media ) {
		if ( ! isImage( media ) ) {
			showError( notAnImage() );
			return;
		}
		const html = imageHtml(
			applyMedia( {}, media, 'large' ),
			Math.min( media.width || WIDTH, WIDTH )
		);
		edit( ( content, range ) => {
			const next = replaceRange( content, range, html );
			// While it is selected, its popover shows.
			return { ...next, range: [ next.range[ 1 ] - 1, next.range[ 1 ] ] };
		} );
	}

	return (
		<MediaUpload
			allowedTypes={ PICKER.allowedTypes }
			onSelect={ ( chosen ) => [ chosen ].flat().forEach( insert ) }
			render={ ( { open } ) => (
				<Opener openRef={ openRef } open={ open } />
			) }
		/>
	);
}
