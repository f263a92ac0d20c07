<?php
/**
 * The attachments that blocks refer to.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Structured;

use Ashlar\Limits\Budget;
use Ashlar\Links\Attachments;
use WP_HTML_Tag_Processor;
use WP_Post;

/**
 * Loads them together, and describes those that are public.
 */
final class Media {

	private const BATCH = 200;

	/**
	 * The public attachments, by id.
	 *
	 * @var array<int, WP_Post>
	 */
	private array $attachments = array();

	/**
	 * Loads what some blocks refer to.
	 *
	 * @param array<array<string, mixed>> $blocks Parsed blocks.
	 */
	public function __construct( array $blocks ) {
		$ids = array();
		foreach ( $blocks as $block ) {
			Budget::check();
			$ids += array_fill_keys( self::ids( $block['innerHTML'] . implode( '', self::override_images( $block ) ), (array) $block['attrs'] ), true );
		}
		// An id can name a long post, so they are loaded a batch at a time.
		foreach ( array_chunk( array_keys( $ids ), self::BATCH ) as $batch ) {
			Budget::check( count( $batch ) * 32 * KB_IN_BYTES );
			$this->attachments += array_filter( Attachments::load( $batch ), Attachments::is_public( ... ) );
		}
	}

	/**
	 * Describes a block's attachments.
	 *
	 * @param string       $html       Its HTML.
	 * @param array<mixed> $attributes Its attributes.
	 * @return list<array<string, mixed>>
	 */
	public function in( string $html, array $attributes ): array {
		$media = array();
		$text  = null;
		foreach ( wp_array_slice_assoc( $this->attachments, self::ids( $html, $attributes ) ) as $attachment ) {
			Budget::check( null === $text ? 8 * strlen( $html ) : 0 );
			$url = (string) wp_get_attachment_url( $attachment->ID );
			// An id from another site can name any file here, so the block has to name the file too.
			$stem   = (string) preg_replace( '/(-scaled|-rotated|-e\d+)*\.\w+$/', '', wp_basename( $url ) );
			$text ??= rawurldecode( $html . wp_json_encode( $attributes, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) );
			if ( preg_match( '#/' . preg_quote( $stem, '#' ) . '(-scaled|-rotated|-e\d+|-\d+x\d+)*\.\w#', $text ) ) {
				$media[] = self::describe( $attachment, $url );
			}
		}
		return $media;
	}

	/**
	 * Gives stand-ins for the images that a synced pattern's use replaces, so that they are loaded too.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return string[]
	 */
	private static function override_images( array $block ): array {
		$overrides = 'core/block' === $block['blockName'] ? (array) ( $block['attrs']['content'] ?? array() ) : array();
		return array_map( static fn ( mixed $id ): string => '<img class="wp-image-' . absint( $id ) . '">', array_column( $overrides, 'id' ) );
	}

	/**
	 * Finds the ids that may name attachments.
	 *
	 * @param string       $html       A block's HTML.
	 * @param array<mixed> $attributes Its attributes.
	 * @return int[]
	 */
	private static function ids( string $html, array $attributes ): array {
		$ids  = array_values( wp_array_slice_assoc( $attributes, array( 'id', 'mediaId', 'imageId' ) ) );
		$tags = new WP_HTML_Tag_Processor( str_contains( $html, 'wp-image-' ) || str_contains( $html, 'attachment' ) ? $html : '' );
		while ( $tags->next_tag() ) {
			if ( preg_match( '/\bwp-image-(\d+)/', (string) $tags->get_attribute( 'class' ), $found ) ) {
				$ids[] = $found[1];
			} elseif ( 'attachment' === $tags->get_attribute( 'data-type' ) ) {
				$ids[] = $tags->get_attribute( 'data-id' );
			}
		}
		return array_unique( array_map( 'intval', array_filter( $ids, 'is_numeric' ) ) );
	}

	/**
	 * Describes an attachment.
	 *
	 * @param WP_Post $attachment The attachment.
	 * @param string  $url        Its address.
	 * @return array<string, mixed>
	 */
	private static function describe( WP_Post $attachment, string $url ): array {
		$metadata = (array) wp_get_attachment_metadata( $attachment->ID );
		$sizes    = array();
		foreach ( array_keys( $metadata['sizes'] ?? array() ) as $name ) {
			$image = wp_get_attachment_image_src( $attachment->ID, (string) $name );
			if ( $image ) {
				$sizes[] = array_combine( array( 'name', 'url', 'width', 'height' ), array( (string) $name, $image[0], $image[1], $image[2] ) );
			}
		}
		return array(
			'id'     => $attachment->ID,
			'url'    => $url,
			'alt'    => (string) get_post_meta( $attachment->ID, '_wp_attachment_image_alt', true ),
			'type'   => $attachment->post_mime_type,
			'width'  => $metadata['width'] ?? null,
			'height' => $metadata['height'] ?? null,
			'sizes'  => $sizes,
		);
	}
}
