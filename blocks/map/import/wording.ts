import { __, sprintf } from '@wordpress/i18n';
import { textProblems, textWarnings } from '../../../common/csv/wording';
import { MAX_PLACES, MAX_SHAPES } from '../limits';
import { MAX_BYTES, type Flaw, type Problem, type Warning } from './types';

export const tooManyPlaces = () =>
	sprintf(
		/* translators: %s: a number. */
		__(
			'A map holds up to %s places. Split them between several maps.',
			'ashlar-blocks'
		),
		MAX_PLACES.toLocaleString()
	);

export const tooManyShapes = () =>
	sprintf(
		/* translators: %s: a number. */
		__(
			'A map holds up to %s routes and areas, of a few thousand parts together. Split them between several maps.',
			'ashlar-blocks'
		),
		MAX_SHAPES.toLocaleString()
	);

export function problemText(
	problem: Problem,
	detail: string | number = ''
): string {
	const format = __(
		'This is not a GPX, KML, KMZ, GeoJSON or CSV file. Export it as one of those.',
		'ashlar-blocks'
	);
	return {
		...textProblems( Number( detail ) ),
		format,
		binary: format,
		workbook: __(
			'This is a workbook. Save its sheet as CSV, and import that.',
			'ashlar-blocks'
		),
		'too-large': sprintf(
			/* translators: %d: a number of megabytes. */
			__(
				'The file holds more than %d MB. Export a part of it.',
				'ashlar-blocks'
			),
			MAX_BYTES / 1024 ** 2
		),
		'damaged-xml': sprintf(
			/* translators: %d: a line of the file. */
			__(
				'The file is damaged or cut off: its XML breaks in line %d. Export it again.',
				'ashlar-blocks'
			),
			Number( detail ) || 1
		),
		'damaged-json': __(
			'The file is damaged or cut off: it is not valid JSON. Export it again.',
			'ashlar-blocks'
		),
		'damaged-zip': __(
			'The file is damaged or cut off: it cannot be unpacked. Export it again.',
			'ashlar-blocks'
		),
		'network-link': __(
			'The file only links to a map on the web. Export it again with its data, and not as a network link.',
			'ashlar-blocks'
		),
		'no-columns': __(
			'No columns with latitude and longitude were found. Choose them above. Addresses alone are not looked up.',
			'ashlar-blocks'
		),
		projection: sprintf(
			/* translators: %s: the name of a coordinate system, or two numbers from the file. */
			__(
				'The coordinates are not degrees, but in another projection (%s). Export the file in WGS 84 (EPSG:4326).',
				'ashlar-blocks'
			),
			String( detail )
		),
		swapped: __(
			'Latitude and longitude seem to be swapped: a latitude cannot be beyond 90. Switch on “Swap latitude and longitude”.',
			'ashlar-blocks'
		),
		empty: __(
			'The file has no place, route or area that can be added.',
			'ashlar-blocks'
		),
		'too-many-places': tooManyPlaces(),
		'too-many-shapes': tooManyShapes(),
	}[ problem ];
}

export const warningText = ( warning: Warning ): string =>
	( {
		...textWarnings(),
		'guessed-columns': __(
			'The first of the two coordinates was taken for the latitude. Check that in the preview.',
			'ashlar-blocks'
		),
		'maybe-swapped': __(
			'Latitude and longitude may be swapped. Check them in the preview.',
			'ashlar-blocks'
		),
		'lost-points': __(
			'Some points of a route have no coordinates. It goes straight past them.',
			'ashlar-blocks'
		),
	} )[ warning ];

export const flawTexts = (): Record< Flaw, string > => ( {
	missing: __( 'It has no coordinates.', 'ashlar-blocks' ),
	unreadable: __( 'Its coordinates are not numbers.', 'ashlar-blocks' ),
	zero: __(
		'Its coordinates are 0, 0, which stands for none.',
		'ashlar-blocks'
	),
	wide: __(
		'It has more cells than the header. Put values with a comma in quotation marks.',
		'ashlar-blocks'
	),
	split: __(
		'Decimal commas have split its coordinates. Put values with a comma in quotation marks.',
		'ashlar-blocks'
	),
	range: __(
		'Its coordinates are out of range: latitude goes from -90 to 90, and longitude from -180 to 180.',
		'ashlar-blocks'
	),
	swapped: __(
		'Its latitude is out of range, and seems to be swapped with its longitude.',
		'ashlar-blocks'
	),
	short: __(
		'It has too few points for a route or an area.',
		'ashlar-blocks'
	),
	overlay: __(
		'It is a picture laid over the map, or a link to another file.',
		'ashlar-blocks'
	),
} );
