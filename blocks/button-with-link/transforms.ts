import type { Transforms } from '@wordpress/blocks';
import { fromShortcode } from '../../common/transforms/from-shortcode';
import { applyChoice } from '../../common/link/link-value';
import { toPlainText } from '../../common/text/plain-text';
import { escapeText } from '../../common/text/rich-text';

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
