import type { Transforms } from '@wordpress/blocks';
import { fromShortcode } from '../../toolkit/block/from-shortcode';
import { applyChoice } from '../../toolkit/link/link-value';
import { toPlainText } from '../../toolkit/text/plain-text';
import { escapeText } from '../../toolkit/text/rich-text';

export const transforms: Transforms = {
	from: [
		fromShortcode(
			'ashlar_button',
			'ashlar/button-with-link',
			( { get, text, isOn, content } ) => ( {
				...applyChoice(
					{
						text:
							text( 'label' ) ||
							escapeText( toPlainText( content ) ),
					},
					{
						url: get( 'url' ),
						opensInNewTab: isOn( 'newtab' ),
						nofollow: isOn( 'nofollow' ),
						sponsored: isOn( 'sponsored' ),
					}
				),
				className:
					get( 'style' ) === 'secondary'
						? 'is-style-secondary'
						: undefined,
			} )
		),
	],
};
