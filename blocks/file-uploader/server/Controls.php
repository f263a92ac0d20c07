<?php
/**
 * Search and pages for visitors.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FileUploader;

use Ashlar\Blocks\ViewScripts;
use Ashlar\Feature;
use WP_HTML_Tag_Processor;

/**
 * Loads blocks/file-uploader/view.ts for a list that has a use for it. The HTML has all files.
 */
final class Controls implements Feature {

	/**
	 * Declares the script.
	 */
	public static function add_hooks(): void {
		ViewScripts::register( 'file-uploader', self::labels( ... ) );
	}

	/**
	 * Marks a list for the script.
	 *
	 * @param string       $html       The block's HTML.
	 * @param array<mixed> $attributes The attributes of its comment.
	 * @param int          $count      How many files it shows.
	 */
	public static function add( string $html, array $attributes, int $count ): string {
		$per_page = is_numeric( $attributes['perPage'] ?? null ) ? (int) max( 0, min( $count, (float) $attributes['perPage'] ) ) : 0;
		$options  = array_filter(
			array(
				'search'  => true === ( $attributes['hasSearch'] ?? null ) && $count > 1,
				'perPage' => $per_page < $count ? $per_page : 0,
			)
		);
		$tags     = new WP_HTML_Tag_Processor( $html );
		// A feed runs no script.
		if ( ! $options || is_feed() || ! $tags->next_tag() ) {
			return $html;
		}
		if ( isset( $options['search'] ) ) {
			$tags->add_class( 'is-searchable' );
		}
		ViewScripts::attach( 'file-uploader', $tags, 'data-ashlar-files', $options );
		return $tags->get_updated_html();
	}

	/**
	 * Gives what the controls say.
	 *
	 * @return array<string, string>
	 */
	private static function labels(): array {
		return array(
			'search'   => __( 'Search the files', 'ashlar-blocks' ),
			/* translators: %s: the number of files. */
			'found'    => __( 'Files found: %s', 'ashlar-blocks' ),
			'none'     => __( 'No files match.', 'ashlar-blocks' ),
			'pages'    => __( 'Pages of files', 'ashlar-blocks' ),
			/* translators: 1: the number of a page. 2: how many there are. */
			'page'     => __( 'Page %1$s of %2$s', 'ashlar-blocks' ),
			'previous' => __( 'Previous', 'ashlar-blocks' ),
			'next'     => __( 'Next', 'ashlar-blocks' ),
		);
	}
}
