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
		// A switch can stand alone: [ashlar_files search].
		$given = (array) $given + array_fill_keys( array_filter( (array) $given, 'is_int', ARRAY_FILTER_USE_KEY ), 'true' );
		$given = shortcode_atts( array_fill_keys( array( 'ids', 'sort', 'thumbnails', 'search', 'per_page' ), '' ), $given, 'ashlar_files' );
		$list  = $given['ids'];
		if ( ! preg_match( '/^[\s,]*\d[\d\s,]*$/', $list ) ) {
			return Shortcodes::error( __( 'This list needs “ids”: the numbers of files in the media library, with commas between them.', 'ashlar-blocks' ) );
		}

		$ids = wp_parse_id_list( $list );
		if ( count( $ids ) > FilesBlock::MAX_FILES ) {
			/* translators: %s: a number of files. */
			return Shortcodes::error( sprintf( __( 'A list can have up to %s files.', 'ashlar-blocks' ), number_format_i18n( FilesBlock::MAX_FILES ) ) );
		}
		$files = array_filter( wp_array_slice_assoc( Attachments::load( $ids ), $ids ), Attachments::is_public( ... ) );
		$items = implode( '', array_map( self::item( ... ), self::sorted( $files, $given['sort'] ) ) );
		$block = self::BLOCK;
		$attrs = array(
			'hasThumbnails' => filter_var( $given['thumbnails'], FILTER_VALIDATE_BOOLEAN ),
			'hasSearch'     => filter_var( $given['search'], FILTER_VALIDATE_BOOLEAN ),
			'perPage'       => (int) $given['per_page'],
		);
		return $items ? Shortcodes::render( 'ashlar/file-uploader', array_filter( $attrs ), "<div class=\"$block is-shown-as-list\"><ul class=\"{$block}__files\">$items</ul></div>" ) : '';
	}

	/**
	 * Orders files as blocks/file-uploader/editor/sort.ts does.
	 *
	 * @param WP_Post[] $files The attachments.
	 * @param string    $order A value of the attribute `sortBy`.
	 * @return WP_Post[]
	 */
	private static function sorted( array $files, string $order ): array {
		$key  = static fn ( WP_Post $file ): int|string => match ( $order ) {
			'name' => remove_accents( $file->post_title ),
			'newest' => -$file->ID,
			'oldest' => $file->ID,
			'largest' => -Download::size( $file->ID ),
			'smallest' => Download::size( $file->ID ),
			default => 0,
		};
		$keys = array_map( $key, $files );
		asort( $keys, 'name' === $order ? SORT_NATURAL | SORT_FLAG_CASE : SORT_NUMERIC );
		return array_map( static fn ( int|string $at ): WP_Post => $files[ $at ], array_keys( $keys ) );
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
