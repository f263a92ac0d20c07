// Mirrors blocks/map/server/BoundMap.php.
import { isField } from '../../../common/bindings/bindings';
import type { ControlProps } from '../../../common/controls/control-props';
import { pointOf, storedPoint, type Attributes } from '../attributes';

export const hasBoundPlace = ( attributes: Attributes ) =>
	isField( attributes, 'lat' ) || isField( attributes, 'lng' );

/**
 * Where fields give the position, the first marker stands there, and dragging it sets them.
 *
 * @param props The block's attributes and their setter.
 */
export function withBoundPlace(
	props: ControlProps< Attributes >
): ControlProps< Attributes > {
	const { attributes, setAttributes } = props;
	if ( ! hasBoundPlace( attributes ) ) {
		return props;
	}
	const [ first, ...others ] = attributes.markers;
	const place = {
		title: '',
		text: '',
		...first,
		...storedPoint( attributes ),
	};
	const markers = [ place, ...others ];
	return {
		attributes: { ...attributes, markers },
		setAttributes( given ) {
			const change =
				typeof given === 'function'
					? given( { ...attributes, markers } )
					: given;
			const [ next, ...rest ] = change.markers ?? [];
			const isDragged =
				next &&
				rest.length === others.length &&
				rest.every( ( marker, at ) => marker === others[ at ] ) &&
				( next.lat !== place.lat || next.lng !== place.lng );
			setAttributes( isDragged ? pointOf( next ) : change );
		},
	};
}

/**
 * Gives a setter for the view. Zooming and fitting also shift its center, which must not move a bound place.
 *
 * @param attributes    The block's attributes.
 * @param setAttributes Their setter.
 */
export const keepingPlace =
	(
		attributes: Attributes,
		setAttributes: ControlProps< Attributes >[ 'setAttributes' ]
	): typeof setAttributes =>
	( given ) => {
		const change =
			typeof given === 'function' ? given( attributes ) : given;
		const { lat, lng, ...others } = change;
		const { zoom, fitMarkers } = { ...attributes, ...change };
		const isRescaled =
			zoom !== attributes.zoom || fitMarkers !== attributes.fitMarkers;
		setAttributes(
			isRescaled && hasBoundPlace( attributes ) ? others : change
		);
	};
