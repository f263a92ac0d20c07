<?php
/**
 * Kinds of file.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Files;

/**
 * Describes a file by its extension, which is known even for a link to another site.
 */
final class FileType {

	/**
	 * Gives the extension in an address, in capitals. Mirrors blocks/file-uploader/file-type.ts.
	 *
	 * @param string $url The address.
	 */
	public static function extension( string $url ): string {
		return preg_match( '/\.([a-z0-9]{1,8})$/i', (string) wp_parse_url( $url, PHP_URL_PATH ), $found ) ? strtoupper( $found[1] ) : '';
	}

	/**
	 * Gives an extension's group: a key of `labels()`.
	 *
	 * @param string $extension The extension.
	 */
	public static function group( string $extension ): string {
		// Core counts CSV as text, and calls presentations "interactive".
		$group = 'CSV' === strtoupper( $extension ) ? 'spreadsheet' : wp_ext2type( $extension );
		return match ( $group ) {
			'interactive' => 'presentation',
			'text' => 'document',
			'image', 'audio', 'video', 'document', 'spreadsheet', 'archive' => $group,
			default => 'other',
		};
	}

	/**
	 * Gives the name of each group's files.
	 *
	 * @return array<string, string>
	 */
	public static function labels(): array {
		return array(
			/* translators: %s: a file extension, such as PDF. */
			'document'     => __( '%s document', 'ashlar-blocks' ),
			/* translators: %s: a file extension, such as XLSX. */
			'spreadsheet'  => __( '%s spreadsheet', 'ashlar-blocks' ),
			/* translators: %s: a file extension, such as PPTX. */
			'presentation' => __( '%s presentation', 'ashlar-blocks' ),
			/* translators: %s: a file extension, such as JPG. */
			'image'        => __( '%s image', 'ashlar-blocks' ),
			/* translators: %s: a file extension, such as MP3. */
			'audio'        => __( '%s audio', 'ashlar-blocks' ),
			/* translators: %s: a file extension, such as MP4. */
			'video'        => __( '%s video', 'ashlar-blocks' ),
			/* translators: %s: a file extension, such as ZIP. */
			'archive'      => __( '%s archive', 'ashlar-blocks' ),
			/* translators: %s: a file extension. */
			'other'        => __( '%s file', 'ashlar-blocks' ),
		);
	}

	/**
	 * Says what a file is, as in "PDF document · 1.2 MB".
	 *
	 * @param string $extension Its extension.
	 * @param int    $bytes     Its size, or 0 if that is not known.
	 */
	public static function describe( string $extension, int $bytes ): string {
		$type = trim( sprintf( self::labels()[ self::group( $extension ) ], $extension ) );
		return $bytes > 0 ? "$type · " . size_format( $bytes, $bytes < MB_IN_BYTES ? 0 : 1 ) : $type;
	}
}
