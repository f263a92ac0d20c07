import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { imageFrom } from '../../common/image/image-value';
import { hideUnfinished, isEmptyLink } from '../../common/link/link-value';
import { Texts } from '../../common/saving/texts';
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
					<Texts
						part={ part }
						level={ level }
						values={ { heading, text } }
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
