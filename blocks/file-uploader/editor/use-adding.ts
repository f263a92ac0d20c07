import { speak } from '@wordpress/a11y';
import type { Media } from '@wordpress/block-editor';
import { useEvent } from '@wordpress/compose';
import { useMemo } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import type { ControlProps } from '../../../common/controls/control-props';
import { useErrorNotice } from '../../../common/editing/use-error-notice';
import { useUndoStep } from '../../../common/editing/use-undo-step';
import { toPlainText } from '../../../common/text/plain-text';
import { escapeText } from '../../../common/text/rich-text';
import type { Attributes, ListedFile } from '../attributes';
import { allowedExtensions, fileName, savedSize } from '../file-type';
import { placeFile } from '../upload/place-file';
import type { Queue } from '../upload/queue';
import { refusal, typeRefusal } from '../upload/refusal';
import { sorted } from './sort';

const fromLibrary = ( media: Media ): ListedFile => ( {
	id: String( media.id ),
	url: media.ashlar_download?.url ?? media.url ?? '',
	size: savedSize( media.ashlar_download?.size ?? media.filesizeInBytes ),
	name: escapeText( decodeEntities( media.title ?? '' ) ),
	description: escapeText( toPlainText( media.caption ) ),
} );

/**
 * Takes what a picker, a drop or the library gives, and what the pickers should offer.
 *
 * @param props The block's attributes and their setter.
 * @param queue Its uploads.
 */
export function useAdding( props: ControlProps< Attributes >, queue: Queue ) {
	const { files, allowsMany, allowedTypes, sortBy } = props.attributes;
	const commit = useUndoStep( props.setAttributes );
	const showError = useErrorNotice();

	const add = useEvent(
		(
			chosen: Media | Media[] | FileList | File[] | undefined,
			replacing?: string
		) => {
			const items =
				chosen && 'length' in chosen
					? [ ...chosen ]
					: [ chosen ?? [] ].flat();
			if ( ! allowsMany && items.length > 1 ) {
				showError(
					__(
						'This list holds one file. Choose a single one, or switch on “Several files”.',
						'ashlar-blocks'
					)
				);
				return;
			}
			if ( ! allowsMany && items.length ) {
				queue.remove();
			}
			const replaces =
				replacing ?? ( allowsMany ? undefined : files[ 0 ]?.url );

			let next = files;
			for ( const item of items ) {
				// `instanceof File` fails for a file from the canvas, which has its own window.
				if ( 'lastModified' in item ) {
					queue.add( item, {
						replaces,
						reason: refusal( item, allowedTypes ),
					} );
					continue;
				}
				const file = fromLibrary( item );
				const name = fileName( file.url );
				const reason =
					allowedTypes.length > 0 &&
					typeRefusal( name, allowedTypes );
				if ( reason ) {
					showError( `${ name }: ${ reason }` );
				} else {
					next = placeFile( next, file, { replaces } );
				}
			}
			if ( next !== files ) {
				commit( { files: sorted( next, sortBy ) } );
				speak( __( 'The list has been updated.', 'ashlar-blocks' ) );
			}
		}
	);

	return useMemo( () => {
		const types = allowedTypes.length
			? allowedExtensions( allowedTypes )
			: undefined;
		return {
			add,
			picker: {
				handleUpload: false as const,
				allowedTypes: types && [ ...new Set( types.values() ) ],
				accept: [ ...( types?.keys() ?? [] ) ]
					.map( ( extension ) => `.${ extension.toLowerCase() }` )
					.join(),
			},
		};
	}, [ add, allowedTypes ] );
}

export type Adding = ReturnType< typeof useAdding >;
