// eslint-disable-next-line @wordpress/no-unsafe-wp-apis -- Core has no stable control for a length.
import { __experimentalUnitControl as UnitControl } from '@wordpress/components';
import { isCssLength } from './look';

interface Props {
	label: string;
	help?: string;
	units: string[];
	value: string | undefined;
	/** Gets nothing when the field is emptied. */
	onChange: ( value: string | undefined ) => void;
}

export function LengthControl( { units, value, onChange, ...props }: Props ) {
	return (
		<UnitControl
			{ ...props }
			__next40pxDefaultSize
			min={ 0 }
			units={ units.map( ( unit ) => ( { value: unit, label: unit } ) ) }
			value={ value ?? '' }
			onChange={ ( next ) =>
				onChange( isCssLength( next ) ? next : undefined )
			}
		/>
	);
}
