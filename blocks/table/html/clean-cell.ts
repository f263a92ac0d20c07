// Turns a cell of anybody's HTML into our rich text. It writes new markup from what it recognizes,
// so fonts, colors, scripts and event handlers cannot get through.
import { isSafeUrl } from '../../../common/link/url';
import { escapeText } from '../../../common/text/rich-text';
import { MARKS } from '../content/marks';
import { shiftOf } from './shift';
import type { StyleReader } from './style-reader';

const DROPPED =
	/^(script|style|template|noscript|svg|math|iframe|object|select|textarea|title)$/;
const LINES =
	/^(p|div|li|dt|dd|tr|h[1-6]|blockquote|pre|figcaption|caption|summary)$/;
const FORMATS = /^(sub|sup|code|kbd)$/;

/** Stands for the edge of a block element until the lines are joined. The parser lets no text hold it. */
const EDGE = '\0';

/** Stands at both ends of an item until its list is written. */
const ITEM = '<li>';

interface Inherited {
	isBold: boolean;
	isItalic: boolean;
	isStruck: boolean;
	/** The tag of the nearest format around the text. */
	format?: string;
	keepsLines: boolean;
	isInList?: boolean;
	/** Inside a link or a format, where no list can stand. */
	isInline?: boolean;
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

function image( element: HTMLElement ): string {
	// A `file:` picture is on the author's own disk, and WordPress strips `data:` from an Author's post.
	if ( ! /^(https?:|\/)/i.test( element.getAttribute( 'src' ) ?? '' ) ) {
		return escapeText( element.getAttribute( 'alt' ) ?? '' );
	}
	const id = /\bwp-image-\d+\b/.exec( element.className );
	const width = /^[\d.]+(?=(px)?$)/.exec(
		element.style.width || ( element.getAttribute( 'width' ) ?? '' )
	);
	return `<img${ id ? ` class="${ id[ 0 ] }"` : '' }${ width ? ` style="width: ${ width[ 0 ] }px;"` : '' }${ attributes( element, [ 'src', 'alt' ] ) }>`;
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

const mark = ( { classList }: Element ) =>
	Object.entries( MARKS ).find( ( [ name ] ) =>
		classList.contains( `ashlar-${ name }` )
	)?.[ 1 ];

// Nested items join the outermost list.
function list( element: Element, html: string ): string {
	const tag = element.localName;
	const items = html.split( ITEM ).map( tidy ).filter( Boolean );
	const start = parseInt( element.getAttribute( 'start' ) ?? '', 10 );
	// Our lists count from one, so any other keeps its numbers as text.
	if ( tag === 'ol' && ( start || 1 ) !== 1 ) {
		return items
			.map( ( item, index ) => `${ start + index }. ${ item }` )
			.join( EDGE );
	}
	return items.length
		? `<${ tag }><li>${ items.join( '</li><li>' ) }</li></${ tag }>`
		: '';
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
	const marker = footnote( node ) ?? mark( node );
	if ( marker ) {
		return marker;
	}

	// The style comes first: Google Docs wraps everything in a <b> that is not bold.
	const weight = styleOf( node, 'font-weight' );
	const slant = styleOf( node, 'font-style' );
	const line = lineOf( node, styleOf );
	// A cell or a block is only being placed.
	const shift =
		/^(t[dh]|[ou]l)$/.test( tag ) || LINES.test( tag )
			? undefined
			: shiftOf( node, styleOf );
	const styled = shift === from.format ? undefined : shift;
	const format = FORMATS.test( tag ) ? tag : styled;
	const url = tag === 'a' && node.getAttribute( 'href' );
	const isButton = node.classList.contains( 'ashlar-table-button' );
	const isList = /^[ou]l$/.test( tag ) && ! from.isInline;
	const inherited = {
		isInList: from.isInList || isList,
		isInline: from.isInline || !! ( format || url || isButton ),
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

	if ( isButton && html.trim() ) {
		html = `<span class="ashlar-button wp-element-button ashlar-table-button">${ html }</span>`;
	}

	if ( isList && ! from.isInList ) {
		return EDGE + list( node, html ) + EDGE;
	}
	if ( tag === 'li' && from.isInList && ! from.isInline ) {
		return ITEM + html + ITEM;
	}
	if ( LINES.test( tag ) ) {
		return EDGE + html + EDGE;
	}
	if ( tag === 'td' || tag === 'th' ) {
		return `${ html } `;
	}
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
		.join( '<br>' )
		.replace( /<br>(?=<[ou]l>)|(?<=<\/[ou]l>)<br>/g, '' );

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
