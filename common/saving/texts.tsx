import type { RichTextContent } from '../../toolkit';
import { headingTag, OptionalText } from './optional-text';

interface Props {
	/** Gives a text's class from its name. */
	part: ( name: string ) => string;
	/** The heading level of the first text. */
	level: number;
	/** The texts by name, in their order. */
	values: Record< string, RichTextContent | undefined >;
}

// Saves a heading and the paragraphs under it, without those that are empty.
export function Texts( { part, level, values }: Props ) {
	return Object.entries( values ).map( ( [ name, value ], index ) => (
		<OptionalText
			key={ name }
			tagName={ index ? 'p' : headingTag( level ) }
			className={ part( name ) }
			value={ value }
		/>
	) );
}
