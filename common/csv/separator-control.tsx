import { __ } from '@wordpress/i18n';
import { Choice } from '../controls/choice';
import type { Separator } from './types';

export const SeparatorControl = ( props: {
	value: Separator;
	onChange: ( separator: Separator ) => void;
} ) => (
	<Choice
		{ ...props }
		label={ __( 'Separator', 'ashlar-blocks' ) }
		options={ {
			',': __( 'Comma', 'ashlar-blocks' ),
			';': __( 'Semicolon', 'ashlar-blocks' ),
			'\t': __( 'Tab', 'ashlar-blocks' ),
			'|': __( 'Pipe', 'ashlar-blocks' ),
			none: __( 'None: one column', 'ashlar-blocks' ),
		} }
	/>
);
