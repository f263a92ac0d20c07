import { store as editorStore } from '@wordpress/block-editor';
import { createBlock } from '@wordpress/blocks';
import { useRefEffect } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import { concat, create, slice, toHTMLString } from '@wordpress/rich-text';
import { isRecord } from '../../common/attributes/with-defaults';
import type { Attributes } from './attributes';

const PARAGRAPH = 'core/paragraph';

const read = ( html: unknown ) => create( { html: String( html ?? '' ) } );
const write = ( value: ReturnType< typeof read > ) => toHTMLString( { value } );

const isBound = ( { metadata }: Record< string, unknown > ) =>
	isRecord( metadata ) && !! metadata.bindings;

/**
 * Makes the block's own text act as the paragraph before its inner blocks: Enter splits it, and
 * Backspace joins the next to it. Core would move that one out of the block, or delete the block with it.
 *
 * @param clientId The block.
 * @return A ref for the element around the text and the inner blocks.
 */
export function useParagraphKeys( clientId: string ) {
	const registry = useRegistry();
	return useRefEffect< HTMLElement >(
		( body ) => {
			const editor = registry.select( editorStore );
			const actions = registry.dispatch( editorStore );
			const setText = ( value: ReturnType< typeof read > ) =>
				void actions.updateBlockAttributes( clientId, {
					text: write( value ),
				} );

			function onKeyDown( event: KeyboardEvent ) {
				const { key } = event;
				const field = body.ownerDocument.activeElement;
				if (
					( key !== 'Backspace' &&
						( key !== 'Enter' || event.shiftKey ) ) ||
					event.isComposing ||
					// An open list of suggestions has the keys.
					! field?.matches(
						'[contenteditable=true]:not([aria-activedescendant])'
					) ||
					! ( body.contains( field ) || field.contains( body ) )
				) {
					return;
				}
				const [ start, end ] = [
					editor.getSelectionStart(),
					editor.getSelectionEnd(),
				];
				if (
					start.clientId !== end.clientId ||
					start.attributeKey !== end.attributeKey
				) {
					return;
				}

				const own: Partial< Attributes > =
					editor.getBlockAttributes( clientId ) ?? {};
				const text = read( own.text );
				const [ first ] = editor.getBlocks( clientId );
				if ( key === 'Enter' ) {
					if (
						start.clientId === clientId &&
						start.attributeKey === 'text' &&
						! isBound( own ) &&
						editor.canInsertBlockType( PARAGRAPH, clientId )
					) {
						event.preventDefault();
						const content = write(
							slice( text, end.offset, text.text.length )
						);
						registry.batch( () => {
							setText( slice( text, 0, start.offset ) );
							void actions.insertBlock(
								createBlock( PARAGRAPH, { content } ),
								0,
								clientId
							);
						} );
					}
				} else if (
					first &&
					start.clientId === first.clientId &&
					start.attributeKey === 'content' &&
					end.offset === 0 &&
					start.offset === 0
				) {
					event.preventDefault();
					const next = read( first.attributes.content );
					const caret = {
						clientId,
						attributeKey: 'text',
						offset: text.text.length,
					};
					const canJoin =
						first.name === PARAGRAPH &&
						! isBound( own ) &&
						! isBound( first.attributes );
					registry.batch( () => {
						if (
							( canJoin || ! next.text ) &&
							editor.canRemoveBlock( first.clientId )
						) {
							setText( concat( text, next ) );
							void actions.removeBlock( first.clientId, false );
						}
						void actions.selectionChange( {
							start: caret,
							end: caret,
						} );
					} );
				}
			}

			// Before core's own listeners.
			const view = body.ownerDocument.defaultView;
			view?.addEventListener( 'keydown', onKeyDown, true );
			return () =>
				view?.removeEventListener( 'keydown', onKeyDown, true );
		},
		[ registry, clientId ]
	);
}
