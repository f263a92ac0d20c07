import type { Transforms } from '@wordpress/blocks';
import { safeHTML } from '@wordpress/dom';
import { fromShortcode } from '../../toolkit/block/from-shortcode';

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
					.map( ( paragraph ) => safeHTML( paragraph ).trim() )
					.filter( Boolean )
					.join( '<br><br>' ),
			} )
		),
	],
};
