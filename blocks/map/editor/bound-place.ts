// Mirrors blocks/map/server/BoundMap.php.
import { isField } from '../../../common/bindings/bindings';
import type { ControlProps } from '../../../common/controls/control-props';
import { pointOf, storedPoint, type Attributes } from '../attributes';

/**
 * Where fields give the position, the first marker stands there, and dragging it sets them.
 *
 * @param props The block's attributes and their setter.
 */
export function withBoundPlace(
	props: ControlProps< Attributes >
): ControlProps< Attributes > {
	const { attributes, setAttributes } = props;
	if ( ! isField( attributes, 'lat' ) && ! isField( attributes, 'lng' ) ) {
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
