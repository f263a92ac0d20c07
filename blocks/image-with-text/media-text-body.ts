// Between our heading, text and link, and the blocks inside Media & Text.
import { createBlock, isUnmodifiedBlock, type Block } from '@wordpress/blocks';
import { renderToString } from '@wordpress/element';
import { create, split, toHTMLString } from '@wordpress/rich-text';
import { ButtonWithLink, type LinkValue } from '../../toolkit';
import { disarm } from '../../common/text/disarm';
import { escapeText, isBlank } from '../../common/text/rich-text';

interface Body {
	heading?: string;
	level?: unknown;
	text?: string;
	link: LinkValue;
	/** All that has no attribute to go to. */
	blocks: Block[];
}

const contentOf = ( block: Block ) => String( block.attributes.content ?? '' );
const asString = ( value: unknown ) => ( value ? String( value ) : undefined );

// Whether a block is of that kind, and has no setting that an attribute of ours would lose.
const isPlain = ( block: Block | undefined, name: string ) =>
	block?.name === name &&
	isUnmodifiedBlock(
		createBlock( name, {
			...block.attributes,
			content: undefined,
			level: undefined,
			placeholder: undefined,
		} )
	);

/**
 * Reads a paragraph that is nothing but one link.
 *
 * @param block The block.
 */
function readLink( block: Block | undefined ): LinkValue | undefined {
	if ( ! block || ! isPlain( block, 'core/paragraph' ) ) {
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
 * Takes a heading and a paragraph from the start, and a link from the end.
 *
 * @param innerBlocks The blocks inside Media & Text.
 */
export function readBody( innerBlocks: Block[] ): Body {
	const blocks = innerBlocks.filter(
		( block ) =>
			! isPlain( block, 'core/paragraph' ) ||
			! isBlank( contentOf( block ) )
	);
	const take = ( name: string ) =>
		isPlain( blocks[ 0 ], name ) ? blocks.shift() : undefined;
	const link = readLink( blocks.at( -1 ) );
	if ( link ) {
		blocks.pop();
	}
	const heading = take( 'core/heading' );
	const text = take( 'core/paragraph' );
	return {
		heading: heading && contentOf( heading ),
		level: heading?.attributes.level,
		text: text && contentOf( text ),
		link: link ?? {},
		blocks,
	};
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
