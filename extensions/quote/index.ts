import { __ } from '@wordpress/i18n';
import { extendBlock } from '../../toolkit';
import { isEnabled } from '../../common/config/enabled';

// Made of core's blocks alone, so it is whole without the plugin.
const testimonial = () => ( {
	name: 'ashlar-testimonial',
	title: __( 'Testimonial', 'ashlar-blocks' ),
	description: __(
		'What someone said, with their portrait, name and role.',
		'ashlar-blocks'
	),
	attributes: { className: 'is-style-testimonial' },
	isActive: ( { className }: Record< string, unknown > ) =>
		String( className ).split( ' ' ).includes( 'is-style-testimonial' ),
	innerBlocks: [
		[
			'core/image',
			{
				className: 'is-style-rounded',
				width: '80px',
				height: '80px',
				scale: 'cover',
				sizeSlug: 'thumbnail',
			},
		],
		[
			'core/paragraph',
			{ placeholder: __( 'What they said', 'ashlar-blocks' ) },
		],
		[
			'core/paragraph',
			{
				placeholder: __( 'Name', 'ashlar-blocks' ),
				className: 'ashlar-name',
			},
		],
		[
			'core/paragraph',
			{
				placeholder: __( 'Role', 'ashlar-blocks' ),
				className: 'ashlar-role',
			},
		],
	] satisfies [ string, Record< string, unknown > ][],
} );

if ( isEnabled( 'quote' ) ) {
	extendBlock( 'core/quote', {
		settings: ( { variations = [] } ) => ( {
			variations: [ ...variations, testimonial() ],
		} ),
	} );
}
