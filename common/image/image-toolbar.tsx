import {
	BlockControls,
	MediaReplaceFlow,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { Dropdown, MenuItem, ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ImageValue } from '../../toolkit';
import { AltTextControls } from './image-settings';
import { hasImage } from './image-value';
import { PICKER, type useImageSource } from './use-image-source';

interface Props {
	image: ImageValue;
	onChange: ( image: ImageValue ) => void;
	source: ReturnType< typeof useImageSource >;
	isUrlLocked?: boolean;
	isAltLocked?: boolean;
}

export function ImageToolbar( {
	image,
	onChange,
	source,
	isUrlLocked,
	isAltLocked,
}: Props ) {
	const hasSidebar = useBlockEditingMode() === 'default';
	const isSet = hasImage( image );
	if ( ! isSet && ( isUrlLocked || ! source.canUpload ) ) {
		return null;
	}
	const removeLabel = __( 'Remove image', 'ashlar-blocks' );

	return (
		<BlockControls group="other">
			{ ! isUrlLocked && source.canUpload && (
				<MediaReplaceFlow
					{ ...PICKER }
					name={
						isSet
							? __( 'Replace image', 'ashlar-blocks' )
							: __( 'Add image', 'ashlar-blocks' )
					}
					mediaId={ image.id }
					mediaURL={ image.url }
					onSelect={ source.choose }
				>
					{ ( { onClose } ) =>
						isSet && (
							<MenuItem
								onClick={ () => {
									source.remove();
									onClose();
								} }
							>
								{ removeLabel }
							</MenuItem>
						)
					}
				</MediaReplaceFlow>
			) }
			{ ! isUrlLocked && ! source.canUpload && (
				<ToolbarButton onClick={ source.remove }>
					{ removeLabel }
				</ToolbarButton>
			) }
			{ isSet && ! hasSidebar && (
				<Dropdown
					renderToggle={ ( { isOpen, onToggle } ) => (
						<ToolbarButton
							aria-haspopup="true"
							aria-expanded={ isOpen }
							onClick={ onToggle }
						>
							{ __( 'Alternative text', 'ashlar-blocks' ) }
						</ToolbarButton>
					) }
					renderContent={ () => (
						<div className="ashlar-controls is-in-popover">
							<AltTextControls
								{ ...{ image, onChange, isAltLocked } }
							/>
						</div>
					) }
				/>
			) }
		</BlockControls>
	);
}
