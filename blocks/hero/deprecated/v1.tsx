// Before the Hero had core's background. "Paste styles" could give it one all the same, which it
// kept in its comment and did not draw. Every other Hero of that time is saved the same today.
import { useBlockProps } from '@wordpress/block-editor';
import {
	ButtonWithLink,
	ImageField,
	type LinkValue,
	type RichTextContent,
} from '../../../toolkit';
import { withDefaults } from '../../../common/attributes/with-defaults';
import { colorCss } from '../../../common/controls/color-css';
import {
	imageFrom,
	type ImageAttributes,
} from '../../../common/image/image-value';
import { hideUnfinished, isEmptyLink } from '../../../common/link/link-value';
import { Texts } from '../../../common/saving/texts';

type Attributes = ImageAttributes & {
	heading?: RichTextContent;
	level: number;
	text?: RichTextContent;
	buttons: LinkValue[];
	design?: object;
	style?: { color?: object };
};

const part = ( name: string ) => `wp-block-ashlar-hero__${ name }`;

function save( { attributes }: { attributes: Attributes } ) {
	const { level, heading, text } = attributes;
	const { layout, textAlign, background, overlay, overlayOpacity } =
		withDefaults( attributes.design, {
			layout: 'split',
			textAlign: 'start',
			background: '',
			overlay: '#000000',
			overlayOpacity: 60,
		} );
	const hasOverlay = layout === 'behind';
	const buttons = attributes.buttons
		.filter( ( button ) => ! isEmptyLink( button ) )
		.slice( 0, 2 );
	return (
		<div
			{ ...useBlockProps.save( {
				className: `is-arranged-${ layout } is-aligned-${ textAlign }${ background ? ' has-background' : '' }`,
				style: {
					backgroundColor: colorCss( background ),
					'--ashlar-overlay': hasOverlay
						? colorCss( overlay )
						: undefined,
					'--ashlar-overlay-opacity': hasOverlay
						? `${ overlayOpacity }%`
						: undefined,
				},
			} ) }
		>
			<div className={ part( 'body' ) }>
				<Texts
					part={ part }
					level={ level }
					values={ { heading, text } }
				/>
				{ buttons.length > 0 && (
					<div
						className={ part( 'buttons' ) }
						{ ...hideUnfinished( ...buttons ) }
					>
						{ buttons.map( ( button, index ) => (
							<ButtonWithLink.View
								key={ index }
								variant={ index ? 'secondary' : 'primary' }
								value={ button }
							/>
						) ) }
					</div>
				) }
			</div>
			<ImageField.View
				className={ part( 'image' ) }
				value={ imageFrom( attributes ) }
			/>
		</div>
	);
}

export const v1 = {
	apiVersion: 3,
	attributes: {
		heading: {
			type: 'rich-text',
			source: 'rich-text',
			selector: '.wp-block-ashlar-hero__heading',
		},
		level: {
			type: 'number',
			default: 2,
		},
		text: {
			type: 'rich-text',
			source: 'rich-text',
			selector: '.wp-block-ashlar-hero__text',
		},
		imageId: {
			type: 'number',
		},
		imageUrl: {
			type: 'string',
			source: 'attribute',
			selector: '.wp-block-ashlar-hero__image img',
			attribute: 'src',
		},
		imageAlt: {
			type: 'string',
			source: 'attribute',
			selector: '.wp-block-ashlar-hero__image img',
			attribute: 'alt',
		},
		imageSize: {
			type: 'string',
		},
		imageIsDecorative: {
			type: 'boolean',
		},
		buttons: {
			type: 'array',
			source: 'query',
			selector: '.wp-block-ashlar-hero__buttons a',
			query: {
				text: {
					type: 'string',
					source: 'html',
				},
				url: {
					type: 'string',
					source: 'attribute',
					attribute: 'href',
				},
				target: {
					type: 'string',
					source: 'attribute',
					attribute: 'target',
				},
				rel: {
					type: 'string',
					source: 'attribute',
					attribute: 'rel',
				},
				type: {
					type: 'string',
					source: 'attribute',
					attribute: 'data-type',
				},
				id: {
					type: 'string',
					source: 'attribute',
					attribute: 'data-id',
				},
			},
			default: [],
		},
		design: {
			type: 'object',
		},
	},
	supports: {
		anchor: true,
		align: [ 'wide', 'full' ],
		html: false,
		color: {
			background: false,
			heading: true,
			link: true,
		},
		typography: {
			fontSize: true,
			lineHeight: true,
			__experimentalFontFamily: true,
			__experimentalFontWeight: true,
			__experimentalFontStyle: true,
			__experimentalTextTransform: true,
			__experimentalLetterSpacing: true,
		},
		spacing: {
			margin: true,
			padding: true,
		},
		__experimentalBorder: {
			color: true,
			radius: true,
			style: true,
			width: true,
		},
		shadow: true,
	},
	save,
	// It goes on looking as it did.
	migrate: ( { style, ...others }: Attributes ) => ( {
		...others,
		style: style?.color
			? { ...style, color: { ...style.color, background: undefined } }
			: style,
	} ),
};
