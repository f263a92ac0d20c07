import { MediaUpload } from '@wordpress/block-editor';
import { Button, Flex } from '@wordpress/components';
import type { ImageValue } from '../../../toolkit';
import { PICKER, useImageSource } from '../../../common/image/use-image-source';

interface Props {
	label: string;
	/** Given while there is an image to remove. */
	removeLabel?: string;
	/** Gets `{}` when the image is removed. */
	onChange: ( image: ImageValue ) => void;
}

// Takes an image from the library, in its medium size: the thumbnail would crop a logo.
export function ImageChoice( { label, removeLabel, onChange }: Props ) {
	const source = useImageSource( {}, onChange, 'medium' );
	return (
		<Flex justify="start" wrap>
			{ source.canUpload && (
				<MediaUpload
					allowedTypes={ PICKER.allowedTypes }
					onSelect={ ( chosen ) =>
						source.choose( [ chosen ].flat()[ 0 ] )
					}
					render={ ( { open } ) => (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ open }
						>
							{ label }
						</Button>
					) }
				/>
			) }
			{ removeLabel && (
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ source.remove }
				>
					{ removeLabel }
				</Button>
			) }
		</Flex>
	);
}
