import { useBlockProps } from '@wordpress/block-editor';
import { Texts } from '../../common/saving/texts';
import { part, type Attributes } from './attributes';

// The fallback. With the plugin on, blocks/callout/server/Callout.php renders these texts with their colors.
export function save( { attributes }: { attributes: Attributes } ) {
	const { level, heading, subheading, text } = attributes;
	return (
		<div { ...useBlockProps.save() }>
			<Texts
				part={ part }
				level={ level }
				values={ { heading, subheading, text } }
			/>
		</div>
	);
}
