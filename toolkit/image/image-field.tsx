import { MediaPlaceholder } from '@wordpress/block-editor';
import { DropZone, Spinner } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { image as imageIcon, Icon } from '@wordpress/icons';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { keepFocusNear } from '../../common/editing/keep-focus';
import { SettingsPanel } from '../../common/controls/settings-panel';
import {
	AltTextControls,
	SizeControl,
} from '../../common/image/image-settings';
import { ImageToolbar } from '../../common/image/image-toolbar';
import { hasImage } from '../../common/image/image-value';
import { ImageView, type ViewProps } from './image-view';
import { PICKER, useImageSource } from '../../common/image/use-image-source';
import type { ImageValue } from '../types';

interface Props extends ViewProps {
	/** Gets the whole next value: `{}` when the image is removed. */
	onChange: ( value: ImageValue ) => void;
	/** Names the placeholder and the sidebar panel. */
	label?: string;
	/** The image size that a new image takes. By default, the site's. */
	defaultSize?: string;
	/** Off, a missing image takes no room, as on the page. */
	showPlaceholder?: boolean;
	/** Off, there are no toolbar and sidebar controls: for a block that has several images. */
	showControls?: boolean;
	/** The picture cannot be changed, as when it is bound to a source that is read-only. */
	isUrlLocked?: boolean;
	/** The same for its alternative text. */
	isAltLocked?: boolean;
	/** More controls for the sidebar panel. */
	children?: ReactNode;
}

// An image that is chosen, uploaded, dropped, described and removed in place.
export function ImageField( {
	value,
	onChange,
	className,
	imageStyle,
	label = __( 'Image', 'ashlar-blocks' ),
	defaultSize,
	showPlaceholder = true,
	showControls = true,
	isUrlLocked,
	isAltLocked,
	children,
}: Props ) {
	const image = value ?? {};
	const source = useImageSource( image, onChange, defaultSize );
	const shownUrl = source.preview ?? ( hasImage( image ) && image.url );
	const emptyRef = useRef< HTMLDivElement >( null );
	const classes = clsx( className, 'ashlar-image-field' );

	const obstacle = isUrlLocked
		? __( 'Comes from a connected field.', 'ashlar-blocks' )
		: ! source.canUpload &&
			__(
				'You need permission to upload files to add an image.',
				'ashlar-blocks'
			);
	const placeholder = ( controls: ReactNode ) => (
		<div
			className="ashlar-image-placeholder"
			role="group"
			aria-label={ label }
		>
			<Icon icon={ imageIcon } />
			{ obstacle || controls }
		</div>
	);

	return (
		<>
			{ showControls && (
				<ImageToolbar
					image={ image }
					onChange={ onChange }
					source={ source }
					{ ...{ isUrlLocked, isAltLocked } }
				/>
			) }
			{ showControls && hasImage( image ) && (
				<SettingsPanel title={ label }>
					<AltTextControls { ...{ image, onChange, isAltLocked } } />
					{ ! isUrlLocked && (
						<SizeControl image={ image } onChange={ onChange } />
					) }
					{ children }
				</SettingsPanel>
			) }
			{ shownUrl && (
				<div className={ classes } aria-busy={ !! source.preview }>
					<img
						src={ shownUrl }
						alt={ image.isDecorative ? '' : ( image.alt ?? '' ) }
						style={ imageStyle }
					/>
					{ source.preview && <Spinner /> }
					{ source.canUpload && ! isUrlLocked && (
						<DropZone
							label={ __( 'Drop to replace', 'ashlar-blocks' ) }
							onFilesDrop={ source.choose }
						/>
					) }
				</div>
			) }
			{ ! shownUrl && showPlaceholder && (
				<div ref={ emptyRef } className={ classes }>
					<MediaPlaceholder
						{ ...PICKER }
						placeholder={ placeholder }
						onSelect={ ( chosen ) => {
							keepFocusNear( emptyRef.current );
							source.choose( chosen );
						} }
						onError={ source.showError }
					/>
				</div>
			) }
		</>
	);
}

ImageField.View = ImageView;
