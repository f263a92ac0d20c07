import { BlockControls, type LinkControlValue } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { flushSync, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { RefObject } from 'react';
import type { ItemProps } from '../../toolkit';
import { keepFocusNear } from '../../common/editing/keep-focus';
import { linkFields } from '../../common/link/link-fields';
import { LinkPopover } from '../../common/link/link-popover';
import { applyChoice } from '../../common/link/link-value';
import { escapeText } from '../../common/text/rich-text';
import { part, type Feature } from './attributes';

interface Props extends Pick< ItemProps< Feature >, 'value' | 'onChange' > {
	/** The item shows its link's field, which has its own tools. */
	hasLink: boolean;
	itemRef: RefObject< HTMLElement >;
}

// The tools for the item that is being edited.
export function ItemToolbar( { value, onChange, hasLink, itemRef }: Props ) {
	const [ isChoosing, setIsChoosing ] = useState( false );

	function close( hadFocus: boolean ) {
		setIsChoosing( false );
		if ( hadFocus ) {
			keepFocusNear( itemRef.current );
		}
	}

	function addLink( choice: LinkControlValue ) {
		const text = escapeText(
			choice.content?.title || __( 'Read more', 'ashlar-blocks' )
		);
		flushSync( () => {
			onChange( linkFields( applyChoice( { text }, choice ) ) );
			setIsChoosing( false );
		} );
		const field = itemRef.current?.querySelector< HTMLElement >(
			`.${ part( 'link' ) }`
		);
		if ( field ) {
			field.focus();
			// Typing then replaces the stand-in text.
			field.ownerDocument.defaultView
				?.getSelection()
				?.selectAllChildren( field );
		}
	}

	return (
		<>
			<BlockControls group="other">
				<ToolbarButton
					isPressed={ value.isHighlighted }
					onClick={ () =>
						onChange( { isHighlighted: ! value.isHighlighted } )
					}
				>
					{ __( 'Highlight', 'ashlar-blocks' ) }
				</ToolbarButton>
				{ ! hasLink && (
					<ToolbarButton
						aria-haspopup="dialog"
						aria-expanded={ isChoosing }
						onClick={ () => setIsChoosing( true ) }
					>
						{ __( 'Add link', 'ashlar-blocks' ) }
					</ToolbarButton>
				) }
			</BlockControls>
			{ isChoosing && (
				<LinkPopover
					link={ {} }
					anchor={ itemRef.current }
					onChoose={ addLink }
					onRemove={ () => close( true ) }
					onClose={ close }
				/>
			) }
		</>
	);
}
