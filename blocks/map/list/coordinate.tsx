import { TextControl } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { FIELD } from '../../../common/controls/control-props';
import { useSettled } from '../../../common/editing/use-settled';

interface CoordinateProps {
	label: string;
	limit: number;
	value: string;
	onChange: ( value: string ) => void;
}

// Shows what is typed, and passes on only what is in range.
export function Coordinate( {
	label,
	limit,
	value,
	onChange,
}: CoordinateProps ) {
	const [ draft, setDraft ] = useState< string >();
	const isValid = ( text: string ) =>
		text !== '' && Math.abs( Number( text ) ) <= limit;
	const ref = useRef< HTMLInputElement >( null );
	const hasHelp = useSettled( ! isValid( draft ?? value ), ref );
	return (
		<TextControl
			{ ...FIELD }
			ref={ ref }
			type="number"
			step="any"
			label={ label }
			help={
				hasHelp &&
				sprintf(
					/* translators: 1: lowest number, 2: highest number. */
					__( 'Enter a number from %1$d to %2$d.', 'ashlar-blocks' ),
					-limit,
					limit
				)
			}
			value={ draft ?? value }
			onBlur={ () => setDraft( undefined ) }
			onChange={ ( text ) => {
				setDraft( text );
				if ( isValid( text ) ) {
					onChange( text );
				}
			} }
		/>
	);
}
