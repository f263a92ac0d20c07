<?php
/**
 * The thumbnails in a list of files.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FileUploader;

use WP_HTML_Tag_Processor;

/**
 * Puts the picture that WordPress has made of an image or PDF in the place of its icon.
 */
final class Thumbnails {

	/**
	 * The width up to which an image is its own thumbnail.
	 */
	private const SMALL = 600;

	/**
	 * Each picture, by the start of the tag that it goes before.
	 *
	 * @var array<string, string>
	 */
	private array $pictures = array();

	/**
	 * Sets up one list.
	 *
	 * @param string $hash    Something that its HTML does not hold.
	 * @param bool   $is_grid Whether the pictures are as wide as a card.
	 */
	public function __construct( private readonly string $hash, private readonly bool $is_grid ) {}

	/**
	 * Notes a file's picture, if it has one. The HTML API cannot add an element, so this marks the
	 * place with an attribute, which it writes directly after the tag's name.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the file's name.
	 * @param int                   $id   The attachment, which anyone may see.
	 */
	public function note( WP_HTML_Tag_Processor $tags, int $id ): void {
		$metadata = (array) wp_get_attachment_metadata( $id );
		$is_small = wp_attachment_is_image( $id ) && ( $metadata['width'] ?? INF ) <= self::SMALL;
		$size     = array_key_first( wp_array_slice_assoc( (array) ( $metadata['sizes'] ?? array() ), array( 'medium', 'thumbnail' ) ) ) ?? ( $is_small ? 'full' : null );
		if ( ! $size || 'SPAN' !== $tags->get_tag() ) {
			return;
		}
		$mark = "data-$this->hash-$id-picture";
		$tags->set_attribute( $mark, true );
		$this->pictures[ "<span $mark" ] = wp_get_attachment_image(
			$id,
			(string) $size,
			false,
			array(
				'class'   => 'wp-block-ashlar-file-uploader__thumbnail',
				// The link's text names the file.
				'alt'     => '',
				'loading' => 'lazy',
				'sizes'   => $this->is_grid ? '20em' : '6em',
			)
		) . '<span';
	}

	/**
	 * Puts the pictures in their places.
	 *
	 * @param string $html The list's HTML.
	 */
	public function insert( string $html ): string {
		return strtr( $html, $this->pictures );
	}
}
