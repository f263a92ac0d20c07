import { RichText } from '@wordpress/block-editor';
import type { CSSProperties } from 'react';
import type { RichTextContent } from '../../toolkit';
import { isBlank } from './rich-text';

interface Props {
	/** Off, an empty field takes no room, as on the page. */
	showEmpty: boolean;
	tagName?: string;
	className: string;
	style?: CSSProperties;
	identifier?: string;
	/** Also names the field for screen readers. */
	placeholder: string;
	disableLineBreaks?: boolean;
	value: RichTextContent | undefined;
	onChange: ( value: RichTextContent ) => void;
}

// The editor's side of `OptionalText`.
export function TextField( { showEmpty, ...props }: Props ) {
	return (
		( showEmpty || ! isBlank( props.value ) ) && (
			<RichText tagName="p" { ...props } />
		)
	);
}
