import { useBlockProps } from '@wordpress/block-editor';
import { ImageField } from '../../toolkit';
import { EDITOR_ONLY } from '../../common/saving/editor-only';
import { hasImage } from '../../common/image/image-value';
import { OptionalText } from '../../common/saving/optional-text';
import { isBlank } from '../../common/text/rich-text';
import {
	part,
	photoOf,
	ratingOf,
	rootProps,
	type Attributes,
	type Testimonial,
} from './attributes';

// Without a quote there is nothing to show.
const isEmpty = ( item: Testimonial ) => isBlank( item.quote );

function slide( item: Testimonial, index: number ) {
	const rating = ratingOf( item );
	const photo = photoOf( item );
	return (
		<div
			key={ index }
			className={ part( 'item' ) }
			data-image-id={ photo.id }
			{ ...( isEmpty( item ) && EDITOR_ONLY ) }
		>
			<figure className={ part( 'slide' ) }>
				{ rating > 0 && (
					<p className={ part( 'rating' ) } data-rating={ rating }>
						{ '★'.repeat( rating ).padEnd( 5, '☆' ) }
					</p>
				) }
				<blockquote>
					<OptionalText
						tagName="p"
						className={ part( 'quote' ) }
						value={ item.quote }
					/>
				</blockquote>
				{ ( hasImage( photo ) ||
					! isBlank( item.name ) ||
					! isBlank( item.role ) ) && (
					<figcaption className={ part( 'person' ) }>
						<ImageField.View
							className={ part( 'photo' ) }
							value={ photo }
						/>
						<div>
							<OptionalText
								tagName="p"
								className={ part( 'name' ) }
								value={ item.name }
							/>
							<OptionalText
								tagName="p"
								className={ part( 'role' ) }
								value={ item.role }
							/>
						</div>
					</figcaption>
				) }
			</figure>
		</div>
	);
}

export function save( { attributes }: { attributes: Attributes } ) {
	const { items } = attributes;
	const count = items.filter( ( item ) => ! isEmpty( item ) ).length;
	return (
		<div
			{ ...useBlockProps.save( rootProps( attributes, count ) ) }
			{ ...( ! count && EDITOR_ONLY ) }
		>
			<div className={ part( 'track' ) }>{ items.map( slide ) }</div>
		</div>
	);
}
