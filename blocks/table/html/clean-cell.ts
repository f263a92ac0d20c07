// Turns a cell of anybody's HTML into our rich text. It writes new markup from what it recognizes,
// so fonts, colors, scripts and event handlers cannot get through.
import { isSafeUrl } from '../../../common/link/url';
import { escapeText } from '../../../common/text/rich-text';
import { shiftOf } from './shift';
import type { StyleReader } from './style-reader';

const DROPPED =
	/^(script|style|template|noscript|svg|math|iframe|object|select|textarea|title)$/;
const LINES =
	/^(p|div|li|dt|dd|tr|h[1-6]|blockquote|pre|figcaption|caption|summary)$/;
const FORMATS = /^(sub|sup|code|kbd)$/;

/** Stands for the edge of a block element until the lines are joined. The parser lets no text hold it. */
const EDGE = '\0';

interface Inherited {
	isBold: boolean;
	isItalic: boolean;
	isStruck: boolean;
	/** The tag of the nearest format around the text. */
	format?: string;
	keepsLines: boolean;
}

const isElement = ( node: Node ): node is HTMLElement =>
	node.nodeType === node.ELEMENT_NODE;

function attributes( element: Element, names: string[] ): string {
	return names
		.filter( ( name ) => element.hasAttribute( name ) )
		.map(
			( name ) =>
				` ${ name }="${ escapeText( element.getAttribute( name ) ?? '' )
					.replaceAll( '"', '&quot;' )
					.replaceAll( '>', '&gt;' ) }"`
		)
		.join( '' );
}

function text(
	data: string,
	{ isBold, isItalic, isStruck, keepsLines }: Inherited
): string {
	let html = escapeText(
		keepsLines ? data : data.replace( /[ \t\r\n]+/g, ' ' )
	).replace( /\r?\n/g, '<br>' );
	if ( html.trim() ) {
		html = isItalic ? `<em>${ html }</em>` : html;
		html = isBold ? `<strong>${ html }</strong>` : html;
		html = isStruck ? `<s>${ html }</s>` : html;
	}
	return html;
}

function image( element: Element ): string {
	// A `file:` picture is on the author's own disk, and WordPress strips `data:` from an Author's post.
	if ( ! /^(https?:|\/)/i.test( element.getAttribute( 'src' ) ?? '' ) ) {
		return escapeText( element.getAttribute( 'alt' ) ?? '' );
	}
	const id = /\bwp-image-\d+\b/.exec( element.className );
	return `<img${ id ? ` class="${ id[ 0 ] }"` : '' }${ attributes( element, [ 'src', 'alt', 'width' ] ) }>`;
}

// Core's marker, which keeps the note alive while cells are cut and pasted.
function footnote( element: Element ): string | undefined {
	const id = element.getAttribute( 'data-fn' );
	if ( ! id || ! /^[\w-]+$/.test( id ) || ! element.matches( 'sup.fn' ) ) {
		return undefined;
	}
	const number = parseInt( element.textContent ?? '', 10 ) || '*';
	return `<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ number }</a></sup>`;
}

const lineOf = ( element: HTMLElement, styleOf: StyleReader ) =>
	styleOf( element, 'text-decoration-line' ) ||
	styleOf( element, 'text-decoration' );

function convert( node: Node, from: Inherited, styleOf: StyleReader ): string {
	if ( ! isElement( node ) ) {
		return node.nodeType === node.TEXT_NODE
			? text( node.textContent ?? '', from )
			: '';
	}
	const tag = node.localName;
	if ( DROPPED.test( tag ) ) {
		return '';
	}
	if ( tag === 'br' || tag === 'img' ) {
		return tag === 'br' ? '<br>' : image( node );
	}
	const marker = footnote( node );
	if ( marker ) {
		return marker;
	}

	// The style comes first: Google Docs wraps everything in a <b> that is not bold.
	const weight = styleOf( node, 'font-weight' );
	const slant = styleOf( node, 'font-style' );
	const line = lineOf( node, styleOf );
	// A cell or a block is only being placed.
	const shift =
		/^t[dh]$/.test( tag ) || LINES.test( tag )
			? undefined
			: shiftOf( node, styleOf );
	const styled = shift === from.format ? undefined : shift;
	const format = FORMATS.test( tag ) ? tag : styled;
	const inherited = {
		format: format ?? from.format,
		// In CSS nothing takes a line off again, but Excel does that with a <font>.
		isStruck:
			/^(s|del|strike)$/.test( tag ) ||
			line.includes( 'line-through' ) ||
			( from.isStruck && ! ( tag === 'font' && line ) ),
		isBold: weight
			? /^(bold|[6-9]00)/.test( weight )
			: from.isBold || tag === 'b' || tag === 'strong',
		isItalic: slant
			? slant !== 'normal'
			: from.isItalic || tag === 'i' || tag === 'em',
		keepsLines:
			from.keepsLines ||
			tag === 'pre' ||
			/^pre/.test( node.style?.whiteSpace ?? '' ),
	};
	let html = [ ...node.childNodes ]
		.map( ( child ) => convert( child, inherited, styleOf ) )
		.join( '' );

	if ( format && html.trim() ) {
		html = `<${ format }>${ html }</${ format }>`;
	}

	if ( LINES.test( tag ) ) {
		return EDGE + html + EDGE;
	}
	if ( tag === 'td' || tag === 'th' ) {
		return `${ html } `;
	}
	const url = tag === 'a' && node.getAttribute( 'href' );
	if ( ! url || ! isSafeUrl( url ) ) {
		return html;
	}
	// Spaces and breaks at a link's edges part it from its neighbors, so they go outside it.
	const [ before = '' ] = /^([\s\0]|<br>)*/.exec( html ) ?? [];
	const [ after = '' ] = /(?<![\s\0]|<br>)([\s\0]|<br>)*$/.exec( html ) ?? [];
	return before === html
		? html
		: `${ before }<a${ attributes( node, [ 'href', 'target', 'rel', 'data-type', 'data-id' ] ) }>${ tidy( html ) }</a>${ after }`;
}

// Works on the markup that `convert` wrote, in which every `<` starts one of our own tags.
const tidy = ( html: string ) =>
	html
		.replace( / (?= <a )|(?<=<\/a> ) /g, '' )
		.replace( /<\/s>( ?)<s>/g, '$1' )
		.replace( /<\/strong>( ?)<strong>/g, '$1' )
		.replace( /<\/em>( ?)<em>/g, '$1' )
		.split( EDGE )
		.map( ( line ) =>
			line
				.replace( /^\s+|(?<!\s|<br>)(\s|<br>)+$/g, '' )
				.replace( / ?<br> ?/g, '<br>' )
		)
		.filter( Boolean )
		.join( '<br>' );

export const cleanCell = ( cell: HTMLElement, styleOf: StyleReader ): string =>
	tidy(
		convert(
			cell,
			{
				isBold: false,
				isItalic: false,
				isStruck: lineOf(
					cell.closest( 'tr' ) ?? cell,
					styleOf
				).includes( 'line-through' ),
				keepsLines: false,
			},
			styleOf
		)
	);
