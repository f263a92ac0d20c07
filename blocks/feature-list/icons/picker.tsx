import { MediaUpload } from '@wordpress/block-editor';
import { Button, Dropdown } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ItemProps } from '../../../toolkit';
import { hasImage } from '../../../common/image/image-value';
import { PICKER, useImageSource } from '../../../common/image/use-image-source';
import { part, type Feature } from '../attributes';
import { Drawing } from './drawing';
import { IconSearch } from './search';

// An item's icon or image, as a button that changes it.
export function IconPicker( {
	value: { icon = 'check', imageUrl },
	onChange,
}: Pick< ItemProps< Feature >, 'value' | 'onChange' > ) {
	const isImage = hasImage( { url: imageUrl } );
	const source = useImageSource(
		{},
		( { id, url } ) =>
			onChange( { imageId: id?.toString(), imageUrl: url } ),
		// The thumbnail would crop a logo.
		'medium'
	);

	const dropdown = ( openLibrary?: () => void ) => (
		<Dropdown
			className={ part( 'icon' ) }
			popoverProps={ { placement: 'bottom-start', shift: true } }
			renderToggle={ ( { isOpen, onToggle } ) => (
				<button
					type="button"
					aria-label={ __( 'Change icon', 'ashlar-blocks' ) }
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					{ isImage ? (
						<img src={ imageUrl } alt="" />
					) : (
						<Drawing name={ icon } />
					) }
				</button>
			) }
			renderContent={ ( { onClose } ) => (
				<div className="ashlar-controls is-in-popover">
					<IconSearch
						value={ isImage ? undefined : icon }
						onChoose={ ( name ) => {
							onChange( {
								icon: name,
								imageId: undefined,
								imageUrl: undefined,
							} );
							onClose();
						} }
					/>
					{ openLibrary && (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ () => {
								onClose();
								openLibrary();
							} }
						>
							{ __( 'Use your own image', 'ashlar-blocks' ) }
						</Button>
					) }
				</div>
			) }
		/>
	);

	// Around the dropdown, because the library would close with it.
	return source.canUpload ? (
		<MediaUpload
			allowedTypes={ PICKER.allowedTypes }
			onSelect={ ( chosen ) => source.choose( [ chosen ].flat()[ 0 ] ) }
			render={ ( { open } ) => dropdown( open ) }
		/>
	) : (
		dropdown()
	);
}
