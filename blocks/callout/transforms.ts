import type { Transforms } from '@wordpress/blocks';
import { sanitizers } from '../../toolkit';
import { fromShortcode } from '../../common/transforms/from-shortcode';

export const transforms: Transforms = {
	from: [
		fromShortcode(
			'ashlar_callout',
			'ashlar/callout',
			( { text, content } ) => ( {
				heading: text( 'heading' ),
				subheading: text( 'subheading' ),
				text: content
					.split( /<\/?p>/ )
					.map( ( paragraph ) => sanitizers.html( paragraph ).trim() )
					.filter( Boolean )
					.join( '<br><br>' ),
			} )
		),
	],
};
