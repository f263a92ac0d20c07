import { useBlockProps } from '@wordpress/block-editor';
import { headingTag, OptionalText } from '../../common/saving/optional-text';
import { part, type Attributes } from './attributes';

// The fallback. With the plugin on, blocks/callout/server/Callout.php renders these texts with their colors.
export function save( { attributes }: { attributes: Attributes } ) {
	return (
		<div { ...useBlockProps.save() }>
			<OptionalText
				tagName={ headingTag( attributes.level ) }
				className={ part( 'heading' ) }
				value={ attributes.heading }
			/>
			<OptionalText
				tagName="p"
				className={ part( 'subheading' ) }
				value={ attributes.subheading }
			/>
			<OptionalText
				tagName="p"
				className={ part( 'text' ) }
				value={ attributes.text }
			/>
		</div>
	);
}
