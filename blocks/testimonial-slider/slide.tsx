import { __, sprintf } from '@wordpress/i18n';
import { ImageField, type ItemProps } from '../../toolkit';
import { isBlank } from '../../common/text/rich-text';
import { TextField } from '../../common/text/text-field';
import { part, photoOf, ratingOf, STARS, type Testimonial } from './attributes';

export const NEW_TESTIMONIAL: Testimonial = { quote: '', name: '', role: '' };

export function Slide( {
	value,
	onChange,
	isActive,
}: ItemProps< Testimonial > ) {
	const rating = ratingOf( value );
	const showEmpty = isActive || isBlank( value.quote );
	const field = ( name: 'quote' | 'name' | 'role', placeholder: string ) => (
		<TextField
			showEmpty={ showEmpty }
			className={ part( name ) }
			enterKeyHint={ name === 'quote' ? undefined : 'next' }
			placeholder={ placeholder }
			value={ value[ name ] }
			onChange={ ( text ) => onChange( { [ name ]: text } ) }
		/>
	);

	return (
		<figure className={ part( 'slide' ) }>
			<p className={ part( 'rating' ) }>
				{ STARS.map( ( stars ) => (
					<button
						key={ stars }
						type="button"
						aria-label={ sprintf(
							/* translators: %d: a rating. */
							__( 'Rated %d out of 5', 'ashlar-blocks' ),
							stars
						) }
						aria-pressed={ stars === rating }
						// Pressing it again takes the rating away.
						onClick={ () =>
							onChange( {
								rating:
									stars === rating
										? undefined
										: String( stars ),
							} )
						}
					>
						{ stars <= rating ? '★' : '☆' }
					</button>
				) ) }
			</p>
			<blockquote>
				{ field( 'quote', __( 'What they said', 'ashlar-blocks' ) ) }
			</blockquote>
			<figcaption className={ part( 'person' ) }>
				<ImageField
					className={ part( 'photo' ) }
					label={ __( 'Photo', 'ashlar-blocks' ) }
					defaultSize="thumbnail"
					showPlaceholder={ isActive }
					showControls={ isActive }
					value={ photoOf( value ) }
					onChange={ ( { id, url, alt, isDecorative } ) =>
						onChange( {
							imageId: id?.toString(),
							imageUrl: url,
							imageAlt: alt,
							imageIsDecorative: isDecorative,
						} )
					}
				/>
				<div>
					{ field( 'name', __( 'Name', 'ashlar-blocks' ) ) }
					{ field( 'role', __( 'Role', 'ashlar-blocks' ) ) }
				</div>
			</figcaption>
		</figure>
	);
}
