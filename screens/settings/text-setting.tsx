import { TextControl } from '@wordpress/components';
import { FIELD } from '../../common/controls/control-props';
import type { SectionProps, TextSetting as Name } from './types';

interface Props extends SectionProps {
	name: Name;
	label: string;
	help: string;
	/** What the browser says when the value does not fit the setting's pattern. */
	invalid?: string;
	placeholder?: string;
}

// A text field that stops the form, with a message, by the same pattern that the server checks.
export function TextSetting( {
	site,
	settings,
	onChange,
	name,
	invalid = '',
	...props
}: Props ) {
	const isValid = new RegExp( site.schema[ name ].pattern ?? '' ).test(
		settings[ name ]
	);
	return (
		<TextControl
			{ ...FIELD }
			{ ...props }
			ref={ ( input ) =>
				input?.setCustomValidity( isValid ? '' : invalid )
			}
			dir="ltr"
			spellCheck={ false }
			autoComplete="off"
			aria-invalid={ ! isValid }
			help={ isValid ? props.help : invalid }
			value={ settings[ name ] }
			onChange={ ( value ) =>
				onChange( { [ name ]: invalid ? value.trim() : value } )
			}
		/>
	);
}
