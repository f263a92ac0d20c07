import { isSafeUrl } from '../../common/link/url';
import { isRichText } from '../../common/attributes/with-defaults';
import type { Attributes } from '../types';

const KEPT =
	/^(a|abbr|b|bdo|blockquote|br|cite|code|em|h[1-6]|i|img|kbd|li|mark|ol|p|s|span|strong|sub|sup|u|ul)$/;
const DROPPED =
	/^(script|style|template|noscript|svg|math|iframe|object|select|textarea|title)$/;
const KEPT_ATTRIBUTES =
	/^(href|src|alt|title|target|rel|class|lang|dir|width|height|data-type|data-id|data-fn)$/;

const text = ( value: unknown ) => ( typeof value === 'string' ? value : '' );

// What a note links back to. Any other id could take the place of one that the page has.
const isFootnoteId = ( node: Element, name: string, value: string ) =>
	name === 'id' &&
	!! node.parentElement?.matches( 'sup[data-fn]' ) &&
	value === `${ node.parentElement.dataset.fn }-link`;

function clean( parent: Element ) {
	for ( const node of [ ...parent.childNodes ] ) {
		if (
			! ( node instanceof Element ) ||
			DROPPED.test( node.localName ) ||
			node instanceof HTMLFormElement
		) {
			// A form's fields can pose as its properties, so it is not looked into.
			if ( ! ( node instanceof Text ) ) {
				parent.removeChild( node );
			}
			continue;
		}
		clean( node );
		for ( const { name, value } of [ ...node.attributes ] ) {
			if (
				! (
					KEPT_ATTRIBUTES.test( name ) ||
					isFootnoteId( node, name, value )
				) ||
				( /^(href|src)$/.test( name ) && ! isSafeUrl( value ) )
			) {
				node.removeAttribute( name );
			}
		}
		if ( ! KEPT.test( node.localName ) ) {
			node.replaceWith( ...node.childNodes );
		}
	}
}

/** Each takes any value and gives a string. */
export const sanitizers = {
	// Keeps text, formats, links, images, footnotes, paragraphs and lists.
	html( value: unknown ): string {
		// Rich text is an object that turns into its HTML.
		const source = isRichText( value ) ? String( value ) : text( value );
		const body = document.implementation.createHTMLDocument().body;
		body.innerHTML = source;
		clean( body );
		return body.innerHTML;
	},

	// Keeps any address, relative ones too, that cannot run code.
	url: ( value: unknown ): string =>
		isSafeUrl( text( value ) ) ? text( value ).trim() : '',

	className: ( value: unknown ): string =>
		[
			...new Set(
				text( value )
					.replace( /[^\p{L}\p{N}\s_-]/gu, '' )
					.match( /\S+/g )
			),
		].join( ' ' ),
};

/**
 * Runs a sanitizer on each attribute that has one and is set.
 *
 * @param attributes The attributes.
 * @param rules      A sanitizer by attribute.
 */
export const sanitizeAttributes = (
	attributes: Attributes,
	rules: Record< string, ( value: unknown ) => unknown >
): Attributes =>
	Object.fromEntries(
		Object.entries( attributes ).map( ( [ name, value ] ) => [
			name,
			value !== undefined && Object.hasOwn( rules, name )
				? rules[ name ]?.( value )
				: value,
		] )
	);
