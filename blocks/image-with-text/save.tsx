import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { imageFrom } from '../../common/image/image-value';
import { hideUnfinished, isEmptyLink } from '../../common/link/link-value';
import { headingTag, OptionalText } from '../../common/saving/optional-text';
import { linkFrom, type Attributes } from './attributes';
import { hasBody, imageStyle, part, rootProps } from './markup';

export function save( { attributes }: { attributes: Attributes } ) {
	const { heading, level, text } = attributes;
	const link = linkFrom( attributes );

	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<ImageField.View
				className={ part( 'image' ) }
				imageStyle={ imageStyle( attributes ) }
				value={ imageFrom( attributes ) }
			/>
			{ hasBody( attributes ) && (
				<div className={ part( 'body' ) }>
					<OptionalText
						tagName={ headingTag( level ) }
						className={ part( 'heading' ) }
						value={ heading }
					/>
					<OptionalText
						tagName="p"
						className={ part( 'text' ) }
						value={ text }
					/>
					{ ! isEmptyLink( link ) && (
						<p
							className={ part( 'more' ) }
							{ ...hideUnfinished( link ) }
						>
							<ButtonWithLink.View
								variant="link"
								value={ link }
							/>
						</p>
					) }
				</div>
			) }
		</div>
	);
}
