import { __, sprintf } from '@wordpress/i18n';
import { config } from '../../../common/config/config';
import { allowedExtensions, extensionOf, formatSize } from '../file-type';

/**
 * Says why a block does not take a file of this name, if it does not.
 *
 * @param name    The file's name.
 * @param allowed The block's groups and MIME types.
 */
export function typeRefusal(
	name: string,
	allowed: string[]
): string | undefined {
	const extensions = allowedExtensions( allowed );
	if ( extensions.has( extensionOf( name ) ) ) {
		return undefined;
	}
	return allowed.length
		? sprintf(
				/* translators: %s: a list of file extensions. */
				__(
					'This list does not take that type of file. It takes: %s.',
					'ashlar-blocks'
				),
				[ ...extensions.keys() ].join( ', ' )
			)
		: __( 'This site does not allow that type of file.', 'ashlar-blocks' );
}

/**
 * Says why a file cannot be uploaded, before a byte is sent.
 *
 * @param file    The file.
 * @param allowed The block's groups and MIME types.
 */
export function refusal( file: File, allowed: string[] ): string | undefined {
	const limit = config( 'files' )?.maxBytes;
	if ( ! file.size ) {
		return __( 'The file is empty.', 'ashlar-blocks' );
	}
	if ( limit && file.size > limit ) {
		return sprintf(
			/* translators: %s: a file size, such as 8 MB. */
			__(
				'The file is larger than this site’s limit of %s.',
				'ashlar-blocks'
			),
			formatSize( limit )
		);
	}
	return typeRefusal( file.name, allowed );
}
