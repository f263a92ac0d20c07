import { useBlockProps } from '@wordpress/block-editor';
import { EDITOR_ONLY } from '../../common/saving/editor-only';
import { headingTag, OptionalText } from '../../common/saving/optional-text';
import { escapeText, isBlank } from '../../common/text/rich-text';
import { part, rootProps, type Attributes, type Feature } from './attributes';

const isEmpty = ( { title, description }: Feature ) =>
	isBlank( title ) && isBlank( description );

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
							{ /* The server draws the icon: WordPress strips SVG from an Author's post. */ }
							<span
								className={ part( 'icon' ) }
								data-icon={ escapeText( item.icon || 'check' ) }
							/>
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
						</div>
					</li>
				) ) }
			</ul>
		</div>
	);
}
