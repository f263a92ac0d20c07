import { SelectControl } from '@wordpress/components';
import { FIELD } from './control-props';

interface Props< Value extends string > {
	label: string;
	help?: string;
	value: Value;
	/** The label of each value. */
	options: Partial< Record< Value, string > >;
	onChange: ( value: Value ) => void;
}

// A select whose values keep their type.
export function Choice< Value extends string >( {
	options,
	onChange,
	...props
}: Props< Value > ) {
	const isOption = ( value: string ): value is Value => value in options;
	return (
		<SelectControl< string >
			{ ...FIELD }
			{ ...props }
			options={ Object.entries< string | undefined >( options ).map(
				( [ value, label = '' ] ) => ( { value, label } )
			) }
			onChange={ ( value ) => isOption( value ) && onChange( value ) }
		/>
	);
}
