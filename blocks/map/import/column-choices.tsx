import { CheckboxControl } from '@wordpress/components';
import { __, _x, sprintf } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import { CONTROL } from '../../../common/controls/control-props';
import type { Columns } from './types';

interface Props {
	names: string[];
	value: Columns;
	onChange: ( columns: Columns ) => void;
}

// Which column of a CSV file holds what.
export function ColumnChoices( { names, value, onChange }: Props ) {
	const labels = names.map(
		( name, at ) =>
			name.slice( 0, 40 ) ||
			/* translators: %d: a column's number. */
			sprintf( __( 'Column %d', 'ashlar-blocks' ), at + 1 )
	);
	const roles: [ Exclude< keyof Columns, 'text' >, string ][] = [
		[ 'title', __( 'Name', 'ashlar-blocks' ) ],
		[ 'lat', __( 'Latitude', 'ashlar-blocks' ) ],
		[ 'lng', __( 'Longitude', 'ashlar-blocks' ) ],
		[ 'category', __( 'Category', 'ashlar-blocks' ) ],
		[ 'url', __( 'Link', 'ashlar-blocks' ) ],
	];
	const used = roles.map( ( [ role ] ) => value[ role ] );
	const others = [ ...labels.entries() ].filter(
		( [ at ] ) => ! used.includes( at )
	);

	return (
		<>
			<div className="ashlar-import__choices ashlar-map-columns">
				{ roles.map( ( [ role, label ] ) => (
					<Choice
						key={ role }
						label={ label }
						value={ String( value[ role ] ) }
						options={ {
							...Object.fromEntries( labels.entries() ),
							'-1': _x( 'None', 'column', 'ashlar-blocks' ),
						} }
						onChange={ ( column ) =>
							onChange( {
								...value,
								[ role ]: Number( column ),
								text: value.text.filter(
									( at ) => at !== Number( column )
								),
							} )
						}
					/>
				) ) }
			</div>
			{ others.length > 0 && (
				<fieldset className="ashlar-map-others">
					<legend>
						{ __(
							'Columns for each place’s text',
							'ashlar-blocks'
						) }
					</legend>
					{ others.map( ( [ at, label ] ) => (
						<CheckboxControl
							{ ...CONTROL }
							key={ at }
							label={ label }
							checked={ value.text.includes( at ) }
							onChange={ ( isOn ) =>
								onChange( {
									...value,
									text: [ ...labels.keys() ].filter(
										( one ) =>
											one === at
												? isOn
												: value.text.includes( one )
									),
								} )
							}
						/>
					) ) }
				</fieldset>
			) }
		</>
	);
}
