// blocks/file-uploader/server/FilesShortcode.php writes the same markup.
import type { Attributes } from './attributes';

export const part = ( name: string ) =>
	`wp-block-ashlar-file-uploader__${ name }`;

export const rootProps = ( { display }: Attributes ) => ( {
	className: `is-shown-as-${ display }`,
} );
