import {
	BlockControls,
	MediaReplaceFlow,
	RichText,
} from '@wordpress/block-editor';
import { createContext, useContext } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ItemProps } from '../../../toolkit';
import { asLabel } from '../../../common/link/label';
import { useTarget } from '../../../common/link/use-target';
import { isBlank } from '../../../common/text/rich-text';
import type { ListedFile } from '../attributes';
import { describe, extensionOf, fileName, groupOf } from '../file-type';
import { part } from '../markup';
import type { Adding } from './use-adding';
import { WriteBack } from './write-back';

export const NEW_FILE: ListedFile = { url: '', name: '', description: '' };

/** Empty for a user who may not upload. */
export const AddingContext = createContext< Adding | undefined >( undefined );

export const ThumbnailsContext = createContext<
	Record< string, string | undefined >
>( {} );

export function FileRow( {
	value,
	onChange,
	isActive,
}: ItemProps< ListedFile > ) {
	const adding = useContext( AddingContext );
	const state = useTarget( {
		type: 'attachment',
		id: value.id,
		url: value.url,
	} )?.state;
	const thumbnails = useContext( ThumbnailsContext );
	// An id from another site can name any file here.
	const isOurs = state === 'current' || state === 'hidden';
	const thumbnail = isOurs && thumbnails[ value.id ?? '' ];
	const extension = extensionOf( fileName( value.url ) );

	return (
		<>
			<div
				data-extension={ extension.slice( 0, 4 ) }
				data-group={ groupOf( extension ) }
			>
				{ thumbnail && (
					<img
						className={ part( 'thumbnail' ) }
						src={ thumbnail }
						alt=""
					/>
				) }
				<RichText
					className={ part( 'name' ) }
					aria-label={ __( 'File name', 'ashlar-blocks' ) }
					placeholder={ fileName( value.url ) }
					withoutInteractiveFormatting
					enterKeyHint="next"
					value={ value.name }
					onChange={ ( name ) =>
						onChange( { name: asLabel( name ) } )
					}
				/>
				<span className={ part( 'details' ) }>
					{ describe( extension, Number( value.size ) ) }
				</span>
			</div>
			{ ( isActive || ! isBlank( value.description ) ) && (
				<RichText
					tagName="p"
					className={ part( 'description' ) }
					placeholder={ __( 'Description', 'ashlar-blocks' ) }
					value={ value.description }
					onChange={ ( description ) => onChange( { description } ) }
				/>
			) }
			{ state === 'gone' && (
				<span className="ashlar-warning">
					{ __(
						'This file was deleted from the media library, so visitors do not see it.',
						'ashlar-blocks'
					) }
				</span>
			) }
			{ isActive && adding && (
				<BlockControls group="other">
					<MediaReplaceFlow
						{ ...adding.picker }
						name={ __( 'Replace file', 'ashlar-blocks' ) }
						onSelect={ ( chosen ) =>
							adding.add( chosen, value.url )
						}
					/>
				</BlockControls>
			) }
			{ isActive && isOurs && (
				<WriteBack key={ value.id } file={ value } />
			) }
		</>
	);
}
