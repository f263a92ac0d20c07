import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import type { Block } from '@wordpress/blocks';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { imageFrom } from '../../common/image/image-value';
import {
	hasUrl,
	hideUnfinished,
	isEmptyLink,
} from '../../common/link/link-value';
import { Texts } from '../../common/saving/texts';
import { escapeText } from '../../common/text/rich-text';
import { linkFrom, type Attributes } from './attributes';
import { hasBody, imageStyle, part, rootProps } from './markup';

function Picture( { attributes }: { attributes: Attributes } ) {
	const view = ImageField.View( {
		className: part( 'image' ),
		imageStyle: imageStyle( attributes ),
		value: imageFrom( attributes ),
	} );
	const [ href, target, rel ] = [
		attributes.imageLinkUrl,
		attributes.imageLinkTarget,
		attributes.imageLinkRel,
	].map( ( text ) => ( text ? escapeText( text ) : undefined ) );
	return view && hasUrl( { url: attributes.imageLinkUrl } ) ? (
		<div { ...view.props }>
			<a { ...{ href, target, rel } }>{ view.props.children }</a>
		</div>
	) : (
		view
	);
}

export function save( {
	attributes,
	innerBlocks = [],
}: {
	attributes: Attributes;
	innerBlocks?: Block[];
} ) {
	const { heading, level, text } = attributes;
	const link = linkFrom( attributes );
	// WordPress validates a block without its inner blocks, so a body that is there for them alone says so.
	// The search for footnotes passes an element in their place, which has no length.
	const hasOnlyBlocks =
		! hasBody( attributes ) &&
		( attributes.hasOnlyBlocks || innerBlocks.length !== 0 );

	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<Picture attributes={ attributes } />
			{ ( hasBody( attributes ) || hasOnlyBlocks ) && (
				<div
					className={ part( 'body' ) }
					data-only-blocks={ hasOnlyBlocks ? '' : undefined }
				>
					<Texts
						part={ part }
						level={ level }
						values={ { heading, text } }
					/>
					{ useInnerBlocksProps.save( {} ).children }
					{ ! isEmptyLink( link ) && (
						<p
							className={ part( 'more' ) }
							{ ...hideUnfinished( link ) }
						>
							<ButtonWithLink.View
								variant="link"
								value={ link }
							/>
						</p>
					) }
				</div>
			) }
		</div>
	);
}
