import { RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { FIELD } from './control-props';

// A string, because the serializer would give a number a unit.
export const columnsStyle = ( columns: number ) => ( {
	'--ashlar-columns': String( columns ),
} );

export function ColumnsControl( {
	value,
	onChange,
}: {
	value: number;
	onChange: ( columns: number ) => void;
} ) {
	return (
		<RangeControl
			{ ...FIELD }
			label={ __( 'Columns', 'ashlar-blocks' ) }
			help={ __(
				'There are fewer where they would be too narrow.',
				'ashlar-blocks'
			) }
			min={ 1 }
			max={ 6 }
			value={ value }
			onChange={ ( columns = 3 ) => onChange( columns ) }
		/>
	);
}
