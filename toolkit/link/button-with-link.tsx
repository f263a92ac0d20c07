import {
	BlockControls,
	RichText,
	RichTextShortcut,
	type LinkControlValue,
} from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { link as linkIcon } from '@wordpress/icons';
import { displayShortcut } from '@wordpress/keycodes';
import clsx from 'clsx';
import type { KeyboardEvent } from 'react';
import { escapeText, isBlank } from '../../common/text/rich-text';
import { moveBetweenFields } from '../../common/text/field-keys';
import { asLabel } from '../../common/link/label';
import { LinkPopover } from '../../common/link/link-popover';
import {
	applyChoice,
	hasUrl,
	isEmptyLink,
	isFinished,
} from '../../common/link/link-value';
import { linkClassName } from '../../common/link/link-class';
import { LinkView, type ViewProps } from './link-view';
import { LinkWarning } from '../../common/link/link-warning';
import { shortName } from '../../common/link/url';
import type { LinkValue } from '../types';

interface Props extends ViewProps {
	/** Gets the whole next value. */
	onChange: ( value: LinkValue ) => void;
	/** Names the text field for screen readers. */
	label?: string;
	placeholder?: string;
	/** The text that a link without any is given. By default, the target's title or host. */
	defaultText?: string;
	/** No warning while both text and link are missing. */
	isOptional?: boolean;
	/** Keeps the toolbar button there without the caret, for a block that has only this link. */
	isOnlyLink?: boolean;
	/** The address cannot be changed, as when it is bound to a source that is read-only. */
	isUrlLocked?: boolean;
	/** The attribute that holds the text, if it has one of its own. */
	identifier?: string;
	/** Limits the suggestions: a name given to `ashlar_register_link_profile()`. */
	profile?: string;
}

// On 7.1 the arrow keys cannot leave a field whose padding reaches out of the window.
function showWhole( { key, currentTarget }: KeyboardEvent ) {
	if ( key === 'ArrowUp' || key === 'ArrowDown' ) {
		currentTarget.scrollIntoView( { block: 'nearest' } );
	}
}

// A button or link that is edited in place. Its parent holds the value, so a block can have several.
export function ButtonWithLink( props: Props ) {
	const { onChange, isOnlyLink, isUrlLocked } = props;
	const link = props.value ?? {};
	const [ field, setField ] = useState< HTMLElement | null >( null );
	const [ isChoosing, setIsChoosing ] = useState( false );
	const warningId = useInstanceId( ButtonWithLink, 'ashlar-link-warning' );
	const hasWarning =
		! isUrlLocked &&
		! isFinished( link ) &&
		! ( props.isOptional && isEmptyLink( link ) );

	const open = () => setIsChoosing( ! isUrlLocked );

	function close( hadFocus: boolean ) {
		setIsChoosing( false );
		if ( hadFocus ) {
			field?.focus();
		}
	}

	function choose( choice: LinkControlValue ) {
		const next = applyChoice( link, choice );
		if ( isBlank( next.text ) && next.url && next.url !== link.url ) {
			next.text = escapeText(
				props.defaultText ||
					choice.content?.title ||
					shortName( next.url )
			);
		}
		onChange( next );
	}

	const toolbar = ! isUrlLocked && (
		<BlockControls group="other">
			<ToolbarButton
				icon={ linkIcon }
				label={
					hasUrl( link )
						? __( 'Edit link', 'ashlar-blocks' )
						: __( 'Add link', 'ashlar-blocks' )
				}
				shortcut={ displayShortcut.primary( 'k' ) }
				aria-haspopup="dialog"
				aria-expanded={ isChoosing }
				onClick={ open }
			/>
		</BlockControls>
	);

	return (
		<>
			<RichText
				ref={ setField }
				tagName="a"
				identifier={ props.identifier }
				className={ clsx(
					linkClassName( props ),
					'ashlar-link-field'
				) }
				style={ props.style }
				aria-label={
					props.label ?? __( 'Button text', 'ashlar-blocks' )
				}
				aria-describedby={ hasWarning ? warningId : undefined }
				placeholder={
					props.placeholder ?? __( 'Add text…', 'ashlar-blocks' )
				}
				withoutInteractiveFormatting
				disableLineBreaks
				onKeyDownCapture={ ( event ) => {
					showWhole( event );
					moveBetweenFields( event );
				} }
				value={ link.text ?? '' }
				onChange={ ( text ) =>
					onChange( { ...link, text: asLabel( text ) } )
				}
			>
				{ () => (
					<>
						<RichTextShortcut
							type="primary"
							character="k"
							onUse={ open }
						/>
						{ ! isOnlyLink && toolbar }
					</>
				) }
			</RichText>
			{ isOnlyLink && toolbar }
			{ hasWarning && (
				<LinkWarning
					id={ warningId }
					link={ link }
					onAddLink={ open }
				/>
			) }
			{ isChoosing && (
				<LinkPopover
					link={ link }
					profile={ props.profile }
					anchor={ field }
					onChoose={ choose }
					onRemove={ () => {
						onChange( applyChoice( { text: link.text }, {} ) );
						close( true );
					} }
					onClose={ close }
				/>
			) }
		</>
	);
}

ButtonWithLink.View = LinkView;
