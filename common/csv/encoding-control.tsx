import { RadioControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Choice } from '../controls/choice';
import { ENCODINGS, type Spellings } from './types';

interface Props {
	value: string;
	spellings?: Spellings;
	onChange: ( encoding: string ) => void;
}

// Every encoding, each with its spelling of a word of the file.
export const EncodingControl = ( { spellings, ...props }: Props ) => (
	<Choice
		{ ...props }
		label={ __( 'Encoding', 'ashlar-blocks' ) }
		options={ Object.fromEntries(
			ENCODINGS.map( ( name ) => [
				name,
				[ name.toUpperCase(), spellings?.samples[ name ] ]
					.filter( Boolean )
					.join( ': ' ),
			] )
		) }
	/>
);

// Where several encodings fit, the author need not know their names.
export const SpellingControl = ( { value, spellings, onChange }: Props ) =>
	spellings?.candidates[ 1 ] && (
		<RadioControl
			className="ashlar-import__spellings"
			label={ __( 'Which spelling is right?', 'ashlar-blocks' ) }
			selected={ value }
			options={ spellings.candidates.map( ( name ) => ( {
				value: name,
				label: spellings.samples[ name ] ?? name,
			} ) ) }
			onChange={ onChange }
		/>
	);
