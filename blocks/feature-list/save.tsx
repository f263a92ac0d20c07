import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink } from '../../toolkit';
import { hasImage } from '../../common/image/image-value';
import { linkOf } from '../../common/link/link-fields';
import { isFinished } from '../../common/link/link-value';
import { EDITOR_ONLY } from '../../common/saving/editor-only';
import { headingTag, OptionalText } from '../../common/saving/optional-text';
import { escapeText, isBlank } from '../../common/text/rich-text';
import { part, rootProps, type Attributes, type Feature } from './attributes';

const isEmpty = ( item: Feature ) =>
	isBlank( item.title ) &&
	isBlank( item.description ) &&
	! isFinished( linkOf( item ) );

// The server draws an icon: WordPress strips SVG from an Author's post.
function savedIcon( { icon: name, imageId, imageUrl = '' }: Feature ) {
	const isImage = hasImage( { url: imageUrl } );
	const id = ( isImage && Number( imageId ) ) || undefined;
	return (
		<span
			className={ part( 'icon' ) }
			data-icon={ escapeText( name || 'check' ) }
			data-image-id={ id }
		>
			{ isImage && (
				<img
					src={ escapeText( imageUrl ) }
					alt=""
					className={ id ? `wp-image-${ id }` : undefined }
				/>
			) }
		</span>
	);
}

export function save( { attributes }: { attributes: Attributes } ) {
	return (
		<div
			{ ...useBlockProps.save( rootProps( attributes ) ) }
			{ ...( attributes.items.every( isEmpty ) && EDITOR_ONLY ) }
		>
			<ul className={ part( 'items' ) }>
				{ attributes.items.map( ( item, index ) => (
					<li key={ index } { ...( isEmpty( item ) && EDITOR_ONLY ) }>
						<div
							className={ part( 'item' ) }
							data-highlighted={
								item.isHighlighted ? '' : undefined
							}
						>
							{ savedIcon( item ) }
							<OptionalText
								tagName={ headingTag( attributes.level ) }
								className={ part( 'title' ) }
								value={ item.title }
							/>
							<OptionalText
								tagName="p"
								className={ part( 'description' ) }
								value={ item.description }
							/>
							<ButtonWithLink.View
								variant="link"
								className={ part( 'link' ) }
								value={ linkOf( item ) }
							/>
						</div>
					</li>
				) ) }
			</ul>
		</div>
	);
}
