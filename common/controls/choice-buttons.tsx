import { ToolbarButton } from '@wordpress/components';
import type { ReactElement } from 'react';

interface Props< Value > {
	value: Value;
	onChange: ( value: Value ) => void;
	choices: { value: Value; label: string; icon: ReactElement }[];
}

// Toolbar buttons of which one is pressed.
export function ChoiceButtons< Value extends string >( {
	value,
	onChange,
	choices,
}: Props< Value > ) {
	return choices.map( ( choice ) => (
		<ToolbarButton
			key={ choice.value }
			icon={ choice.icon }
			label={ choice.label }
			isPressed={ choice.value === value }
			onClick={ () => onChange( choice.value ) }
		/>
	) );
}
