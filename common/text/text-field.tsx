import { RichText } from '@wordpress/block-editor';
import type { CSSProperties } from 'react';
import type { RichTextContent } from '../../toolkit';
import { moveBetweenFields } from './field-keys';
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
	/** For a heading, name or title: Enter goes to the next field, and Shift+Enter breaks the line. */
	enterKeyHint?: 'next';
	value: RichTextContent | undefined;
	onChange: ( value: RichTextContent ) => void;
}

// The editor's side of `OptionalText`.
export function TextField( { showEmpty, ...props }: Props ) {
	return (
		( showEmpty || ! isBlank( props.value ) ) && (
			<RichText
				tagName="p"
				onKeyDownCapture={ moveBetweenFields }
				{ ...props }
			/>
		)
	);
}
