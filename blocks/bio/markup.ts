import { isEmptyLink } from '../../common/link/link-value';
import { isBlank } from '../../common/text/rich-text';
import type { Attributes } from './attributes';

export const part = ( name: string ) => `wp-block-ashlar-bio__${ name }`;

export const rootProps = ( { arrangement, portraitShape }: Attributes ) => ( {
	className: `is-arranged-${ arrangement } has-${ portraitShape }-portrait`,
} );

export const hasBody = ( { name, role, text, links }: Attributes ) =>
	! [ name, role, text ].every( isBlank ) || ! links.every( isEmptyLink );
