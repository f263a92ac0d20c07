import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';

interface Props {
	isEmpty: boolean;
	/** How many entries the view leaves out. */
	outside: number;
	onFit: () => void;
}

// What the author should know about the map, under it.
export function Hint( { isEmpty, outside, onFit }: Props ) {
	if ( isEmpty ) {
		return (
			<p className="ashlar-map-hint">
				{ __(
					'Click the map to add a marker, or drop a GPX, KML, GeoJSON or CSV file on it.',
					'ashlar-blocks'
				) }
			</p>
		);
	}
	return (
		outside > 0 && (
			<p className="ashlar-map-hint is-warning">
				{ sprintf(
					/* translators: %d: a number of places. */
					_n(
						'%d place is outside the view that visitors get.',
						'%d places are outside the view that visitors get.',
						outside,
						'ashlar-blocks'
					),
					outside
				) }
				<Button size="small" variant="secondary" onClick={ onFit }>
					{ __( 'Show all', 'ashlar-blocks' ) }
				</Button>
			</p>
		)
	);
}
