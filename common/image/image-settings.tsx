import { store as editorStore } from '@wordpress/block-editor';
import {
	CheckboxControl,
	SelectControl,
	TextareaControl,
} from '@wordpress/components';
import { store as coreStore, type Attachment } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ImageValue } from '../../toolkit';
import { CONTROL, FIELD } from '../controls/control-props';

interface Props {
	image: ImageValue;
	onChange: ( image: ImageValue ) => void;
}

export function AltTextControls( {
	image,
	onChange,
	isAltLocked,
}: Props & { isAltLocked?: boolean } ) {
	return (
		<>
			{ ! image.isDecorative && (
				<TextareaControl
					{ ...CONTROL }
					label={ __( 'Alternative text', 'ashlar-blocks' ) }
					readOnly={ isAltLocked }
					help={
						isAltLocked
							? __(
									'Comes from a connected field.',
									'ashlar-blocks'
								)
							: __(
									'Describe the image for people who cannot see it.',
									'ashlar-blocks'
								)
					}
					rows={ 3 }
					value={ image.alt ?? '' }
					onChange={ ( alt ) => onChange( { ...image, alt } ) }
				/>
			) }
			<CheckboxControl
				{ ...CONTROL }
				label={ __( 'Decorative', 'ashlar-blocks' ) }
				help={ __(
					'It adds nothing to the text, so screen readers skip it.',
					'ashlar-blocks'
				) }
				checked={ !! image.isDecorative }
				onChange={ ( isDecorative ) =>
					onChange( { ...image, isDecorative } )
				}
			/>
		</>
	);
}

export function SizeControl( { image, onChange }: Props ) {
	const { attachment, names } = useSelect(
		( select ) => ( {
			// As a list, because asking for one that is gone would be an error.
			attachment: image.id
				? select( coreStore ).getEntityRecords< Attachment< 'view' > >(
						'postType',
						'attachment',
						{ context: 'view', include: [ image.id ] }
					)?.[ 0 ]
				: undefined,
			names: select( editorStore ).getSettings().imageSizes,
		} ),
		[ image.id ]
	);

	const urlOf = ( slug: string ): string | undefined =>
		slug === 'full'
			? attachment?.source_url
			: attachment?.media_details?.sizes?.[ slug ]?.source_url;
	const sizes = ( names ?? [] ).filter( ( { slug } ) => urlOf( slug ) );
	// In content from another site the id can name some other picture, which matches no size.
	const current = sizes.find( ( { slug } ) => urlOf( slug ) === image.url );
	if ( ! current || sizes.length < 2 ) {
		return null;
	}

	return (
		<SelectControl
			{ ...FIELD }
			label={ __( 'Resolution', 'ashlar-blocks' ) }
			value={ current.slug }
			options={ sizes.map( ( { slug, name } ) => ( {
				value: slug,
				label: name,
			} ) ) }
			onChange={ ( size ) =>
				onChange( { ...image, size, url: urlOf( size ) } )
			}
		/>
	);
}
