import { RichText, useBlockProps } from '@wordpress/block-editor';
import { EDITOR_ONLY } from '../../common/saving/editor-only';
import { hasUrl } from '../../common/link/link-value';
import { OptionalText } from '../../common/saving/optional-text';
import { escapeText, isBlank } from '../../common/text/rich-text';
import type { Attributes } from './attributes';
import { extensionOf, fileName } from './file-type';
import { part, rootProps } from './markup';

export function save( { attributes }: { attributes: Attributes } ) {
	const files = attributes.files.filter( ( { url } ) => hasUrl( { url } ) );
	return (
		<div
			{ ...useBlockProps.save( rootProps( attributes ) ) }
			{ ...( ! files.length && EDITOR_ONLY ) }
		>
			<ul className={ part( 'files' ) }>
				{ files.map(
					( { id, url, size, name, description }, index ) => (
						<li key={ index }>
							<a
								href={ escapeText( url ) }
								download
								data-type={ id ? 'attachment' : undefined }
								data-id={ id ? escapeText( id ) : undefined }
								data-size={
									size ? escapeText( size ) : undefined
								}
							>
								<RichText.Content
									tagName="span"
									className={ part( 'name' ) }
									value={
										isBlank( name )
											? escapeText(
													fileName( url ) || url
												)
											: name
									}
								/>{ ' ' }
								{ /* The server replaces this text with the type and size. */ }
								<span className={ part( 'details' ) }>
									{ extensionOf( fileName( url ) ) || '↓' }
								</span>
							</a>
							<OptionalText
								tagName="p"
								className={ part( 'description' ) }
								value={ description }
							/>
						</li>
					)
				) }
			</ul>
		</div>
	);
}
