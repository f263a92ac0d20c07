import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { imageFrom } from '../../common/image/image-value';
import { hideUnfinished, isEmptyLink } from '../../common/link/link-value';
import { headingTag, OptionalText } from '../../common/saving/optional-text';
import type { Attributes } from './attributes';
import { hasBody, part, rootProps } from './markup';

export function save( { attributes }: { attributes: Attributes } ) {
	const { name, level, role, text } = attributes;
	const links = attributes.links.filter( ( link ) => ! isEmptyLink( link ) );

	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<ImageField.View
				className={ part( 'portrait' ) }
				value={ imageFrom( attributes ) }
			/>
			{ hasBody( attributes ) && (
				<div className={ part( 'body' ) }>
					<OptionalText
						tagName={ headingTag( level ) }
						className={ part( 'name' ) }
						value={ name }
					/>
					<OptionalText
						tagName="p"
						className={ part( 'role' ) }
						value={ role }
					/>
					<OptionalText
						tagName="p"
						className={ part( 'text' ) }
						value={ text }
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
