import { RichText } from '@wordpress/block-editor';
import type { CSSProperties } from 'react';
import { linkClassName } from '../../common/link/link-class';
import { escapeText } from '../../common/text/rich-text';
import {
	hasUrl,
	isEmptyLink,
	hideUnfinished,
} from '../../common/link/link-value';
import type { LinkValue } from '../types';

export interface ViewProps {
	value: LinkValue | undefined;
	/** `link` looks like any link in text. */
	variant?: 'primary' | 'secondary' | 'link';
	className?: string;
	style?: CSSProperties;
}

// The saved form of a button or link.
export function LinkView( props: ViewProps ) {
	const link = props.value ?? {};
	if ( isEmptyLink( link ) ) {
		return null;
	}
	const attribute = ( text?: string ) =>
		text && hasUrl( link ) ? escapeText( text ) : undefined;

	return (
		<RichText.Content
			tagName="a"
			className={ linkClassName( props ) }
			style={ props.style }
			href={ attribute( link.url ) }
			target={ attribute( link.target ) }
			rel={ attribute( link.rel ) }
			data-type={ attribute( link.type ) }
			data-id={ attribute( link.id ) }
			{ ...hideUnfinished( link ) }
			value={ link.text ?? '' }
		/>
	);
}
