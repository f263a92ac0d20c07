<?php
/**
 * An image that can be bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use Ashlar\Links\Attachments;

/**
 * Writes it as toolkit/image/image-view.tsx does. An address or an id alone is enough.
 * In a block that has the attribute `imageLinkUrl`, that makes it a link.
 */
final class Image implements Part {

	/**
	 * Describes an image that is stored as common/image/image-value.ts has it.
	 *
	 * @param string $class_name   The class of the element around it.
	 * @param string $default_size The size that an id stands for, where the block names none.
	 */
	public function __construct( private readonly string $class_name, private readonly string $default_size = 'large' ) {}

	/**
	 * Gives the class by which its element is found.
	 */
	public function class_name(): string {
		return $this->class_name;
	}

	/**
	 * Lists the attributes that it shows.
	 *
	 * @return list<string>
	 */
	public function names(): array {
		return array( 'imageUrl', 'imageId', 'imageAlt', 'imageSize', 'imageIsDecorative', 'imageLinkUrl' );
	}

	/**
	 * Writes its element.
	 *
	 * @param Piece|null $saved  The element, if one was saved.
	 * @param Values     $values The block's values.
	 */
	public function write( ?Piece $saved, Values $values ): string {
		$this->settle( $values );
		$url = (string) $values->get( 'imageUrl' );
		if ( '' === $url ) {
			return '';
		}
		$id            = (int) $values->get( 'imageId' );
		$is_decorative = (bool) $values->get( 'imageIsDecorative' );
		$image         = Piece::with(
			( $saved?->child( 'a' ) ?? $saved )?->child( 'img' )?->html() ?? Piece::with( '<img>', array( 'style' => self::style( $values ) ) ),
			array(
				'src'   => $url,
				'alt'   => $is_decorative ? '' : (string) $values->get( 'imageAlt' ),
				'role'  => $is_decorative ? 'none' : null,
				// By this WordPress adds `srcset`, width and height.
				'class' => $id > 0 ? "wp-image-$id" : null,
			)
		);

		$href = (string) $values->get( 'imageLinkUrl' );
		if ( '' !== $href ) {
			$link  = array(
				'href'   => $href,
				'target' => $values->get( 'imageLinkTarget' ),
				'rel'    => $values->get( 'imageLinkRel' ),
			);
			$image = Piece::with( "<a>$image</a>", $link );
		}
		return $saved?->html( $image ) ?? "<div class=\"$this->class_name\">$image</div>";
	}

	/**
	 * Makes the address and the id name the same picture.
	 *
	 * @param Values $values The block's values.
	 */
	private function settle( Values $values ): void {
		if ( $values->has( 'imageUrl' ) ) {
			if ( $values->differs( 'imageUrl' ) && ! $values->has( 'imageId' ) ) {
				$values->set( 'imageId', null );
			}
			return;
		}
		if ( ! $values->has( 'imageId' ) ) {
			return;
		}

		$id        = (int) $values->get( 'imageId' );
		$file      = $id > 0 ? get_post( $id ) : null;
		$is_public = $file && Attachments::is_public( $file );
		$size      = (string) $values->get( 'imageSize' );
		$values->set( 'imageUrl', $is_public ? (string) wp_get_attachment_image_url( $id, '' === $size ? $this->default_size : $size ) : '' );
		// The saved description is that of another picture.
		if ( ! $values->has( 'imageAlt' ) ) {
			$alt = $is_public ? get_post_meta( $id, '_wp_attachment_image_alt', true ) : '';
			$values->set( 'imageAlt', is_string( $alt ) ? $alt : '' );
		}
	}

	/**
	 * Gives the crop of an image that was not saved, from the attributes `aspectRatio` and `focalPoint`.
	 *
	 * @param Values $values The block's values.
	 */
	private static function style( Values $values ): ?string {
		$ratio = $values->get( 'aspectRatio' );
		$point = array_filter( wp_array_slice_assoc( (array) $values->get( 'focalPoint' ), array( 'x', 'y' ) ), 'is_numeric' );
		$style = is_string( $ratio ) && preg_match( '#^(auto|[\d. /]+)$#D', $ratio ) ? "aspect-ratio:$ratio;object-fit:cover;" : '';
		if ( 2 === count( $point ) ) {
			$style .= vsprintf( 'object-position:%d%% %d%%', array_map( static fn ( mixed $share ): float => round( 100 * max( 0, min( 1, (float) $share ) ) ), $point ) );
		}
		return '' === $style ? null : $style;
	}
}
