import { ToggleControl } from '@wordpress/components';
import { CONTROL } from './control-props';

interface Props {
	label: string;
	help?: string;
	disabled?: boolean;
	checked: boolean | undefined;
	onChange: ( checked: boolean ) => void;
}

export function Switch( { checked = false, ...props }: Props ) {
	return <ToggleControl { ...CONTROL } { ...props } checked={ checked } />;
}

/**
 * Gives a function that draws the switch for a boolean property.
 *
 * @param values   The object that has the properties.
 * @param onChange Gets the changed one.
 */
export function switchesFor< Values >(
	values: Values,
	onChange: ( change: Partial< Values > ) => void
) {
	return function draw( key: keyof Values, label: string, help?: string ) {
		function set( checked: boolean ) {
			const change: Partial< Values > = {};
			Reflect.set( change, key, checked );
			onChange( change );
		}
		return (
			<Switch
				label={ label }
				help={ help }
				checked={ !! values[ key ] }
				onChange={ set }
			/>
		);
	};
}
