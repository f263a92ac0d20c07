import type { CSSProperties } from 'react';
import { escapeText } from '../../common/text/rich-text';
import { hasImage } from '../../common/image/image-value';
import type { ImageValue } from '../types';

export interface ViewProps {
	value: ImageValue | undefined;
	/** For the element around the image. */
	className?: string;
	/** For the `<img>`. */
	imageStyle?: CSSProperties;
}

// The saved form of an image.
export function ImageView( { value, className, imageStyle }: ViewProps ) {
	if ( ! value?.url || ! hasImage( value ) ) {
		return null;
	}
	return (
		<div className={ className }>
			<img
				src={ escapeText( value.url ) }
				alt={ value.isDecorative ? '' : escapeText( value.alt ?? '' ) }
				role={ value.isDecorative ? 'none' : undefined }
				className={ value.id ? `wp-image-${ value.id }` : undefined }
				style={ imageStyle }
			/>
		</div>
	);
}
