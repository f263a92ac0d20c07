import type { LinkControlValue } from '@wordpress/block-editor';
import type { LinkValue } from '../../toolkit';
import { EDITOR_ONLY } from '../saving/editor-only';
import { isBlank } from '../text/rich-text';
import { isSafeUrl } from './url';

const tokens = ( rel = '' ) =>
	rel.toLowerCase().split( /\s+/ ).filter( Boolean );

export const hasUrl = ( { url }: LinkValue ): boolean =>
	!! url?.trim() && isSafeUrl( url );

/**
 * Whether a link has both text and an address, and so is shown to visitors.
 *
 * @param link The link.
 */
export const isFinished = ( link: LinkValue ): boolean =>
	hasUrl( link ) && ! isBlank( link.text );

/**
 * Whether a link has neither text nor an address, and so is not saved.
 *
 * @param link The link.
 */
export const isEmptyLink = ( link: LinkValue ): boolean =>
	! hasUrl( link ) && isBlank( link.text );

/**
 * Props for a saved element that has no purpose without its links. Unless one is finished, it stays off the page.
 *
 * @param links The links that the element is, or holds.
 */
export const hideUnfinished = ( ...links: LinkValue[] ) =>
	links.some( isFinished ) ? {} : EDITOR_ONLY;

/**
 * Gives a link in the shape that core's link control takes. The identity is left out, because the
 * control would hand it back unchanged with an address that leads elsewhere.
 *
 * @param link The link.
 * @internal
 */
export function toControlValue( link: LinkValue ): LinkControlValue {
	const rel = tokens( link.rel );
	return {
		// With an empty string the control takes its empty field for the current link, and suggests nothing.
		url: link.url || undefined,
		opensInNewTab: link.target === '_blank',
		nofollow: rel.includes( 'nofollow' ),
		sponsored: rel.includes( 'sponsored' ),
	};
}

/**
 * Applies a choice made in core's link control. Other `rel` tokens, such as `me`, stay.
 *
 * @param link   The link so far.
 * @param choice What the control reports.
 * @internal
 */
export function applyChoice(
	link: LinkValue,
	choice: LinkControlValue
): LinkValue {
	const wanted: Record< string, unknown > = {
		noopener: choice.opensInNewTab,
		nofollow: choice.nofollow,
		sponsored: choice.sponsored,
	};
	const rel = new Set( [
		...tokens( link.rel ).filter(
			( token ) => ! Object.hasOwn( wanted, token )
		),
		...Object.keys( wanted ).filter( ( token ) => wanted[ token ] ),
	] );

	let { type, id } = link;
	if ( choice.content ) {
		( { type, id } = choice.content );
	} else if ( ! isSamePage( link.url, choice.url ) ) {
		type = id = undefined;
	}

	return {
		text: link.text,
		url: choice.url?.trim() || undefined,
		target: choice.opensInNewTab ? '_blank' : undefined,
		rel: [ ...rel ].join( ' ' ) || undefined,
		type,
		id,
	};
}

/**
 * Whether an edit only changed the fragment or added to the query. A changed query can be another
 * page: with plain permalinks, `?p=1` and `?p=2` are.
 *
 * @param before The address before the edit.
 * @param after  The address after it.
 */
function isSamePage( before = '', after = '' ): boolean {
	const [ page = '' ] = before.split( '#' );
	return (
		after.startsWith( page ) &&
		( page.includes( '?' ) ? /^($|[#&])/ : /^($|[#?])/ ).test(
			after.slice( page.length )
		)
	);
}
