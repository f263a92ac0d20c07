import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { imageFrom } from '../../common/image/image-value';
import { hideUnfinished, isEmptyLink } from '../../common/link/link-value';
import { Texts } from '../../common/saving/texts';
import type { Attributes } from './attributes';
import { hasBody, imageStyle, part, rootProps } from './markup';

export function save( { attributes }: { attributes: Attributes } ) {
	const { name, level, role, text } = attributes;
	const links = attributes.links.filter( ( link ) => ! isEmptyLink( link ) );

	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<ImageField.View
				className={ part( 'portrait' ) }
				imageStyle={ imageStyle( attributes ) }
				value={ imageFrom( attributes ) }
			/>
			{ hasBody( attributes ) && (
				<div className={ part( 'body' ) }>
					<Texts
						part={ part }
						level={ level }
						values={ { name, role, text } }
					/>
					{ links.length > 0 && (
						<ul
							className={ part( 'links' ) }
							{ ...hideUnfinished( ...links ) }
						>
							{ links.map( ( link, index ) => (
								<li key={ index } { ...hideUnfinished( link ) }>
									<ButtonWithLink.View
										variant="link"
										value={ link }
									/>
								</li>
							) ) }
						</ul>
					) }
				</div>
			) }
		</div>
	);
}
