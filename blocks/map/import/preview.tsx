import { Notice } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { toPlainText } from '../../../common/text/plain-text';
import type { Entry, Units } from '../attributes';
import { startOf } from '../geo/path';
import { lengthText } from '../markup';
import type { Reading } from './types';
import { flawTexts } from './wording';

const SHOWN = 50;

export function countsText( {
	markers,
	shapes,
}: Pick< Reading, 'markers' | 'shapes' > ): string {
	const areas = shapes.filter( ( { kind } ) => kind === 'area' ).length;
	const [ places, routes ] = [ markers.length, shapes.length - areas ];
	return [
		places &&
			sprintf(
				/* translators: %s: a number. */
				_n( '%s place', '%s places', places, 'ashlar-blocks' ),
				places.toLocaleString()
			),
		routes &&
			sprintf(
				/* translators: %s: a number. */
				_n( '%s route', '%s routes', routes, 'ashlar-blocks' ),
				routes.toLocaleString()
			),
		areas &&
			sprintf(
				/* translators: %s: a number. */
				_n( '%s area', '%s areas', areas, 'ashlar-blocks' ),
				areas.toLocaleString()
			),
	]
		.filter( Boolean )
		.join( ' · ' );
}

// The first entries, as they will be.
export function Preview( {
	reading,
	units,
}: {
	reading: Reading;
	units: Units;
} ) {
	const rows: ( Entry & { lat: unknown; lng: unknown; length?: string } )[] =
		[
			...reading.shapes.slice( 0, SHOWN ).map( ( shape ) => ( {
				...shape,
				...startOf( shape.path ),
				length:
					shape.meters && lengthText( Number( shape.meters ), units ),
			} ) ),
			...reading.markers.slice( 0, SHOWN ),
		];
	const headings = [
		__( 'Name', 'ashlar-blocks' ),
		__( 'Latitude', 'ashlar-blocks' ),
		__( 'Longitude', 'ashlar-blocks' ),
		__( 'Category', 'ashlar-blocks' ),
		__( 'Text', 'ashlar-blocks' ),
	];
	return (
		<div
			className="ashlar-import__preview"
			role="region"
			aria-label={ __( 'Preview', 'ashlar-blocks' ) }
			tabIndex={ 0 }
		>
			<table>
				<caption>{ countsText( reading ) }</caption>
				<thead>
					<tr>
						{ headings.map( ( heading ) => (
							<th key={ heading } scope="col">
								{ heading }
							</th>
						) ) }
					</tr>
				</thead>
				<tbody>
					{ rows.map(
						(
							{ title, lat, lng, category, length, text },
							index
						) => (
							<tr key={ index }>
								<td>{ toPlainText( title ) }</td>
								<td>{ String( lat ) }</td>
								<td>{ String( lng ) }</td>
								<td>{ toPlainText( category ) }</td>
								<td>
									{ [
										length,
										toPlainText( text ).slice( 0, 200 ),
									]
										.filter( Boolean )
										.join( ' · ' ) }
								</td>
							</tr>
						)
					) }
				</tbody>
			</table>
		</div>
	);
}

// Everything that the file has and the map will not, each with its reason.
export function Skipped( { skipped }: Pick< Reading, 'skipped' > ) {
	const reasons = flawTexts();
	const heading = sprintf(
		/* translators: %s: a number of rows or features. */
		_n(
			'%s entry is left out:',
			'%s entries are left out:',
			skipped.length,
			'ashlar-blocks'
		),
		skipped.length.toLocaleString()
	);
	return (
		skipped.length > 0 && (
			<Notice
				status="warning"
				isDismissible={ false }
				spokenMessage={ heading }
			>
				<div
					className="ashlar-map-skipped"
					role="group"
					aria-label={ heading }
					tabIndex={ 0 }
				>
					{ heading }
					<ul>
						{ skipped
							.slice( 0, 5000 )
							.map( ( { title, line, flaw }, index ) => (
								<li key={ index }>
									<strong>
										{ [
											line &&
												sprintf(
													/* translators: %d: a line of the file. */
													__(
														'Line %d',
														'ashlar-blocks'
													),
													line
												),
											title.slice( 0, 100 ) ||
												( ! line &&
													__(
														'Without a name',
														'ashlar-blocks'
													) ),
										]
											.filter( Boolean )
											.join( ' · ' ) }
									</strong>{ ' ' }
									{ reasons[ flaw ] }
								</li>
							) ) }
					</ul>
				</div>
			</Notice>
		)
	);
}
