// The items of the saved list. The server adds their badges: WordPress strips SVG from an Author's post.
import { hasImage } from '../../common/image/image-value';
import { linkOf } from '../../common/link/link-fields';
import { OptionalText } from '../../common/saving/optional-text';
import { escapeText, isBlank } from '../../common/text/rich-text';
import { ButtonWithLink } from '../../toolkit';
import {
	colorOf,
	kindOf,
	pointOf,
	type Entry,
	type Marker,
	type Shape,
	type Units,
} from './attributes';
import { startOf } from './geo/path';
import { tidy, type Point } from './geo/point';
import { coordinates, lengthText, mapLink, part } from './markup';

const digits = ( text = '' ) => /^[1-9]\d{0,14}$/.exec( text )?.[ 0 ];

const heading = ( entry: Entry, point: Point ) => (
	<>
		<a href={ mapLink( point ) }>
			<OptionalText
				tagName="span"
				className={ part( 'title' ) }
				value={ entry.title }
			/>
			{ isBlank( entry.title ) && coordinates( point ) }
		</a>
		<OptionalText
			tagName="p"
			className={ part( 'category' ) }
			value={ entry.category }
		/>
	</>
);

const text = ( entry: Entry ) => (
	<OptionalText
		tagName="p"
		className={ part( 'text' ) }
		value={ entry.text }
	/>
);

function image( name: string, url = '', id = '', props: object ) {
	return (
		hasImage( { url } ) && (
			// eslint-disable-next-line jsx-a11y/alt-text -- It is among the props.
			<img
				className={
					part( name ) + ( digits( id ) ? ` wp-image-${ id }` : '' )
				}
				src={ escapeText( url ) }
				data-image-id={ digits( id ) }
				{ ...props }
			/>
		)
	);
}

export function savedMarker( marker: Marker ) {
	const point = pointOf( marker );
	return (
		<li
			data-lat={ point.lat }
			data-lng={ point.lng }
			data-color={ colorOf( marker ) }
			data-symbol={
				/^[a-z\d-]{1,50}$/.exec( marker.symbol ?? '' )?.[ 0 ]
			}
		>
			{ image( 'icon', marker.iconUrl, marker.iconId, {
				alt: '',
				width: 32,
				height: 32,
			} ) }
			{ heading( marker, point ) }
			{ image( 'picture', marker.imageUrl, marker.imageId, {
				alt: escapeText( marker.imageAlt ?? '' ),
			} ) }
			{ text( marker ) }
			<ButtonWithLink.View
				variant="link"
				className={ part( 'link' ) }
				value={ linkOf( marker ) }
			/>
		</li>
	);
}

export function savedShape( shape: Shape, units: Units ) {
	const path = /^[\w. -]*/.exec( shape.path ?? '' )?.[ 0 ] ?? '';
	const meters = kindOf( shape ) === 'route' && digits( shape.meters );
	return (
		<li
			data-kind={ kindOf( shape ) }
			data-path={ path }
			data-color={ colorOf( shape ) }
		>
			{ heading( shape, tidy( startOf( path ) ) ) }
			{ meters && (
				<p className={ part( 'length' ) } data-meters={ meters }>
					{ lengthText( Number( meters ), units ) }
				</p>
			) }
			{ text( shape ) }
		</li>
	);
}
