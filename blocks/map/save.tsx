import { useBlockProps } from '@wordpress/block-editor';
import { OptionalText } from '../../common/saving/optional-text';
import { isBlank } from '../../common/text/rich-text';
import { pointOf, type Attributes } from './attributes';
import { tidy } from './geo/point';
import { coordinates, mapLink, part, rootProps } from './markup';

export function save( { attributes }: { attributes: Attributes } ) {
	const center = tidy( attributes );
	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<div className={ part( 'canvas' ) } />
			{ attributes.markers.length ? (
				<ul className={ part( 'places' ) }>
					{ attributes.markers.map( ( marker, index ) => {
						const point = pointOf( marker );
						return (
							<li
								key={ index }
								data-lat={ point.lat }
								data-lng={ point.lng }
							>
								<a href={ mapLink( point ) }>
									<OptionalText
										tagName="span"
										className={ part( 'title' ) }
										value={ marker.title }
									/>
									{ isBlank( marker.title ) &&
										coordinates( point ) }
								</a>
								<OptionalText
									tagName="p"
									className={ part( 'text' ) }
									value={ marker.text }
								/>
							</li>
						);
					} ) }
				</ul>
			) : (
				<p className={ part( 'center' ) }>
					<a href={ mapLink( center, attributes.zoom ) }>
						{ coordinates( center ) }
					</a>
				</p>
			) }
		</div>
	);
}
