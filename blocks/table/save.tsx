import { RichText, useBlockProps } from '@wordpress/block-editor';
import { EDITOR_ONLY } from '../../common/saving/editor-only';
import type { Attributes } from './attributes';
import { textsWithFootnotes } from './footnotes';
import { rootProps, SCROLL_CLASS, tableHtml } from './markup';

// The result has two readers. The serializer takes the table's HTML and skips its children. The search
// for footnotes, at each keystroke, takes the children alone, so the HTML is not written until asked for.
export function save( { attributes }: { attributes: Attributes } ) {
	const props = useBlockProps.save( rootProps( attributes ) );
	let html: string | undefined;
	const markup = {
		get __html() {
			return ( html ??= tableHtml( attributes ) );
		},
	};
	return (
		<div { ...props } { ...( ! attributes.rows.length && EDITOR_ONLY ) }>
			<div className={ SCROLL_CLASS }>
				<table dangerouslySetInnerHTML={ markup }>
					{ textsWithFootnotes( attributes ).map( ( text, index ) => (
						<RichText.Content key={ index } value={ text } />
					) ) }
				</table>
			</div>
		</div>
	);
}
