// The fields that places, routes and areas all have.
import { RichText } from '@wordpress/block-editor';
import type { ItemProps } from '../../../toolkit';
import { asLabel } from '../../../common/link/label';
import { toPlainText } from '../../../common/text/plain-text';
import { isBlank } from '../../../common/text/rich-text';
import type { Entry } from '../attributes';
import { part } from '../markup';

interface Props extends Pick< ItemProps< Entry >, 'value' | 'onChange' > {
	label: string;
	placeholder: string;
	/** The attribute that the text is bound to, if that locks it. */
	identifier?: string;
}

export function Title( { value, onChange, label, ...props }: Props ) {
	return (
		<>
			<RichText
				{ ...props }
				tagName="a"
				className="ashlar-link-field"
				aria-label={ label }
				withoutInteractiveFormatting
				enterKeyHint="next"
				value={ value.title }
				onChange={ ( title ) =>
					onChange( { title: asLabel( title ) } )
				}
			/>
			{ ! isBlank( value.category ) && (
				<p className={ part( 'category' ) }>
					{ toPlainText( value.category ) }
				</p>
			) }
		</>
	);
}

export function Text( {
	value,
	onChange,
	label,
	isActive,
	...props
}: Props & { isActive: boolean } ) {
	return (
		( isActive || ! isBlank( value.text ) ) && (
			<RichText
				{ ...props }
				tagName="p"
				className={ part( 'text' ) }
				aria-label={ label }
				value={ value.text }
				onChange={ ( text ) => onChange( { text } ) }
			/>
		)
	);
}
