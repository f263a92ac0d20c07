import { decodeEntities } from '@wordpress/html-entities';
import { create, toHTMLString } from '@wordpress/rich-text';
import type { LinkValue } from '../../toolkit';
import { escapeText } from '../../common/text/rich-text';
import type { Attributes } from './attributes';

/** A user as the REST API shows one to anybody who may see them. */
export interface User {
	id: number;
	name: string;
	/** HTML with plain line breaks, filtered by WordPress when it was saved. */
	description: string;
	url: string;
}

/**
 * Copies a user's name, description and website. What the profile lacks stays as it is.
 *
 * @param user        The user.
 * @param links       The links so far.
 * @param websiteText The text for the website's link. A link that has it already is replaced.
 */
export function fillFromUser(
	user: User,
	links: LinkValue[],
	websiteText: string
): Partial< Attributes > {
	const filled: Partial< Attributes > = {
		name: escapeText( decodeEntities( user.name ) ),
	};

	const html = user.description.trim().replace( /\r\n?|\n/g, '<br>' );
	if ( html ) {
		filled.text = toHTMLString( { value: create( { html } ) } );
	}

	const url = decodeEntities( user.url );
	if ( url && ! links.some( ( link ) => link.url === url ) ) {
		const text = escapeText( websiteText );
		filled.links = [
			{ text, url },
			...links.filter( ( link ) => String( link.text ) !== text ),
		];
	}
	return filled;
}
