<?php
/**
 * The shortcode [ashlar_files].
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FileUploader;

use Ashlar\Blocks\Shortcodes;
use Ashlar\Feature;
use Ashlar\Files\Download;
use Ashlar\Links\Attachments;
use WP_Post;

/**
 * A list of files by id. Its markup is that of blocks/file-uploader/save.tsx.
 */
final class FilesShortcode implements Feature {

	private const BLOCK = 'wp-block-ashlar-file-uploader';

	/**
	 * Adds the shortcode.
	 */
	public static function add_hooks(): void {
		Shortcodes::add( 'ashlar_files', self::render( ... ), 'ashlar/file-uploader' );
	}

	/**
	 * Renders the shortcode. An id that names no public attachment gives nothing, whatever the reason.
	 *
	 * @param array<string, string>|string $given Its attributes.
	 */
	private static function render( array|string $given ): string {
		$list = shortcode_atts( array( 'ids' => '' ), (array) $given, 'ashlar_files' )['ids'];
		if ( ! preg_match( '/^[\s,]*\d[\d\s,]*$/', $list ) ) {
			return Shortcodes::error( __( 'This list needs “ids”: the numbers of files in the media library, with commas between them.', 'ashlar-blocks' ) );
		}

		$ids = wp_parse_id_list( $list );
		if ( count( $ids ) > FilesBlock::MAX_FILES ) {
			/* translators: %s: a number of files. */
			return Shortcodes::error( sprintf( __( 'A list can have up to %s files.', 'ashlar-blocks' ), number_format_i18n( FilesBlock::MAX_FILES ) ) );
		}
		$files = array_filter( wp_array_slice_assoc( Attachments::load( $ids ), $ids ), Attachments::is_public( ... ) );
		$items = implode( '', array_map( self::item( ... ), $files ) );
		$block = self::BLOCK;
		return $items ? Shortcodes::render( 'ashlar/file-uploader', array(), "<div class=\"$block is-shown-as-list\"><ul class=\"{$block}__files\">$items</ul></div>" ) : '';
	}

	/**
	 * Writes one file.
	 *
	 * @param WP_Post $file The attachment.
	 */
	private static function item( WP_Post $file ): string {
		$url = Download::url( $file->ID );
		return sprintf(
			'<li><a href="%2$s" download data-type="attachment" data-id="%3$d" data-size="0"><span class="%1$s__name">%4$s</span> <span class="%1$s__details">…</span></a>%5$s</li>',
			self::BLOCK,
			esc_url( $url ),
			$file->ID,
			esc_html( '' === $file->post_title ? wp_basename( $url ) : $file->post_title ),
			'' === $file->post_excerpt ? '' : '<p class="' . self::BLOCK . '__description">' . esc_html( wp_strip_all_tags( $file->post_excerpt ) ) . '</p>'
		);
	}
}
