// Between our heading, text and link, and the blocks inside Media & Text.
import type { Block } from '@wordpress/blocks';
import { renderToString } from '@wordpress/element';
import { create, split, toHTMLString } from '@wordpress/rich-text';
import { ButtonWithLink, type LinkValue } from '../../toolkit';
import { disarm } from '../../common/text/disarm';
import { escapeText, isBlank } from '../../common/text/rich-text';

interface Body {
	heading?: string;
	level?: unknown;
	text: string;
	link: LinkValue;
}

const contentOf = ( block: Block ) => String( block.attributes.content ?? '' );
const asString = ( value: unknown ) => ( value ? String( value ) : undefined );

/**
 * Reads a block that is nothing but one link: a single button, or a paragraph.
 *
 * @param block The block.
 */
function readLink( block: Block | undefined ): LinkValue | undefined {
	if ( block?.name === 'core/buttons' && block.innerBlocks.length === 1 ) {
		const button = block.innerBlocks[ 0 ]?.attributes ?? {};
		return {
			text: asString( button.text ),
			url: asString( button.url ),
			target: asString( button.linkTarget ),
			rel: asString( button.rel ),
		};
	}
	if ( block?.name !== 'core/paragraph' ) {
		return undefined;
	}

	const { body } = new DOMParser().parseFromString(
		contentOf( block ),
		'text/html'
	);
	const anchor = body.querySelector( 'a' );
	if (
		! anchor ||
		body.childNodes.length > 1 ||
		body.firstChild !== anchor
	) {
		return undefined;
	}
	const attribute = ( name: string ) =>
		asString( anchor.getAttribute( name ) );
	return {
		text: anchor.innerHTML,
		url: attribute( 'href' ),
		target: attribute( 'target' ),
		rel: attribute( 'rel' ),
		type: attribute( 'data-type' ),
		id: attribute( 'data-id' ),
	};
}

/**
 * Reads an optional heading, any paragraphs, and an optional link.
 *
 * @param innerBlocks The blocks inside Media & Text.
 * @return Nothing if there is anything else among them.
 */
export function readBody( innerBlocks: Block[] ): Body | undefined {
	const isParagraph = ( block: Block ) => block.name === 'core/paragraph';
	const blocks = innerBlocks.filter(
		( block ) => ! isParagraph( block ) || ! isBlank( contentOf( block ) )
	);
	const heading =
		blocks[ 0 ]?.name === 'core/heading' ? blocks.shift() : undefined;
	const link = readLink( blocks.at( -1 ) );
	const paragraphs = link ? blocks.slice( 0, -1 ) : blocks;

	return paragraphs.every( isParagraph )
		? {
				heading: heading && contentOf( heading ),
				level: heading?.attributes.level,
				text: paragraphs.map( contentOf ).join( '<br><br>' ),
				link: link ?? {},
			}
		: undefined;
}

/**
 * Splits rich text at its empty lines, closing and reopening any format that spans one.
 *
 * @param html The rich text.
 */
export const splitParagraphs = ( html: string ): string[] =>
	( split( create( { html: disarm( html ) } ), '\n\n' ) ?? [] ).map(
		( value ) => toHTMLString( { value } )
	);

export const linkToHtml = ( link: LinkValue ): string =>
	renderToString(
		ButtonWithLink.View( {
			variant: 'link',
			value: isBlank( link.text )
				? { ...link, text: escapeText( link.url ?? '' ) }
				: link,
		} )
	);
