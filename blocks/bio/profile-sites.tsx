// The icons and names are those of core's Social Icons block. Mirrored in server/ProfileIcons.php.
import { BlockIcon } from '@wordpress/block-editor';
import { getBlockVariations } from '@wordpress/blocks';
import type { LinkValue } from '../../toolkit';
import { withOwnStyle } from '../../common/attributes/own-style';
import { shortName } from '../../common/link/url';
import { escapeText } from '../../common/text/rich-text';
import type { Attributes } from './attributes';
import sites from './sites.json';

function siteOf( url = '' ) {
	const host = /^https?:/i.test( url ) ? `.${ shortName( url ) }` : '';
	const service = /^mailto:/i.test( url )
		? 'mail'
		: Object.entries( sites ).find( ( [ domain ] ) =>
				host.endsWith( `.${ domain }` )
			)?.[ 1 ];
	return getBlockVariations( 'core/social-link' )?.find(
		( { name } ) => name === service
	);
}

export function SiteIcon( { url }: { url?: string } ) {
	const icon = siteOf( url )?.icon;
	return icon ? (
		<BlockIcon className="ashlar-site-icon" icon={ icon } />
	) : null;
}

/**
 * Gives the attributes for changed links. A new link to a known site is named after it, and a bio's
 * first one switches the icons on.
 *
 * @param attributes The bio so far.
 * @param next       Its next links.
 * @param canStyle   Whether the author may change its looks.
 */
export function changeLinks(
	attributes: Attributes,
	next: LinkValue[],
	canStyle: boolean
): Partial< Attributes > {
	const links = next.map( ( link ) => {
		const { url = '', text } = link;
		const site = siteOf( url );
		return site &&
			site.name !== 'mail' &&
			String( text ) === shortName( url ) &&
			! attributes.links.some( ( before ) => before.url === url )
			? { ...link, text: escapeText( site.title ) }
			: link;
	} );
	const isKnown = ( { url }: LinkValue ) => !! siteOf( url );
	return canStyle &&
		links.some( isKnown ) &&
		! attributes.links.some( isKnown )
		? {
				links,
				style: withOwnStyle( attributes.style, { linkIcons: true } ),
			}
		: { links };
}
