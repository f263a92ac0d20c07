import { RichText, useBlockProps } from '@wordpress/block-editor';
import { renderToString } from '@wordpress/element';
import { mayHaveFootnote } from '../../common/text/footnotes';
import type { Attributes } from './attributes';
import { tidy } from './geo/point';
import { coordinates, mapLink, part, rootProps } from './markup';
import { savedMarker, savedShape } from './saved-entries';

// The serializer takes the list's HTML and skips its children. The search for footnotes, at each
// keystroke, takes the children alone, so thousands of places are not written until asked for.
function list( { markers, shapes, units }: Attributes ) {
	let html: string | undefined;
	const markup = {
		get __html() {
			return ( html ??= renderToString( [
				shapes.map( ( shape ) => savedShape( shape, units ) ),
				markers.map( savedMarker ),
			] ) );
		},
	};
	return (
		<ul className={ part( 'places' ) } dangerouslySetInnerHTML={ markup }>
			{ [ ...shapes, ...markers ]
				.filter( ( { text } ) => mayHaveFootnote( text ) )
				.map( ( { text }, index ) => (
					<RichText.Content key={ index } value={ text } />
				) ) }
		</ul>
	);
}

export function save( { attributes }: { attributes: Attributes } ) {
	const center = tidy( attributes );
	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<div className={ part( 'canvas' ) } />
			{ attributes.markers.length + attributes.shapes.length ? (
				list( attributes )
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
