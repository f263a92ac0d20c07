<?php
/**
 * Where a block’s values go.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use Ashlar\Blocks\Registry;
use Ashlar\Limits\Allowance;
use Ashlar\Reader\Attributes;
use Ashlar\Reader\Fragment;
use Ashlar\Reader\Unreadable;
use WP_Block_Type_Registry;

use const Ashlar\PLUGIN_DIR;

/**
 * A block's server/bindings.php, which gives the `Part` that its root element is.
 */
final class Outline {

	/**
	 * The outlines that have been read, by block.
	 *
	 * @var array<string, self|null>
	 */
	private static array $known = array();

	/**
	 * Describes a block.
	 *
	 * @param Part                                $root    Its root element.
	 * @param array<string, array<string, mixed>> $schemas The definitions of its attributes.
	 */
	private function __construct( private readonly Part $root, private readonly array $schemas ) {}

	/**
	 * Gives a block's outline, if it is one of ours that can be bound.
	 *
	 * @param mixed $block The block's name.
	 */
	public static function of( mixed $block ): ?self {
		$type = Registry::is_ours( $block ) ? WP_Block_Type_Registry::get_instance()->get_registered( $block ) : null;
		if ( $type && ! array_key_exists( $block, self::$known ) ) {
			$file                  = PLUGIN_DIR . '/blocks/' . basename( $type->name ) . '/server/bindings.php';
			self::$known[ $block ] = is_file( $file ) ? new self( require $file, $type->attributes ?? array() ) : null;
		}
		return $type ? self::$known[ $block ] : null;
	}

	/**
	 * Lists the attributes that can be bound.
	 *
	 * @return list<string>
	 */
	public function names(): array {
		$own   = array_intersect( $this->root->names(), array_keys( $this->schemas ) );
		$items = array_filter( array_keys( $this->schemas ), static fn ( string $name ): bool => in_array( Values::item( $name )[0] ?? null, $own, true ) );
		return array( ...$own, ...$items );
	}

	/**
	 * Gives a block as if it had been saved with other values.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @param array<string, mixed> $given What its sources gave, by attribute. Null leaves the saved value.
	 * @return array<string, mixed>|null Null if it stays as it is.
	 */
	public function fill( array $block, array $given ): ?array {
		$given = array_filter( $given, static fn ( mixed $value ): bool => null !== $value );
		if ( ! $given ) {
			return null;
		}

		// Stands for each inner block. A text cannot hold its own hash, and a bound one has no comments.
		$place = '<!--' . md5( $block['innerHTML'] ) . '-->';
		$saved = implode( '', array_map( static fn ( ?string $chunk ): string => $chunk ?? $place, $block['innerContent'] ) );
		$attrs = (array) $block['attrs'];
		$html  = Allowance::spend(
			strlen( $saved ),
			function () use ( $block, $given, $saved, &$attrs ): string {
				try {
					$fragment = new Fragment( $saved );
					$root     = ( new Piece( $fragment, $fragment->element( 0 ) ) )->children();
					$values   = new Values( $this->schemas, ( new Attributes( $block ) )->values, $given );
					$write    = fn ( Piece|string $child ): string => is_string( $child ) ? $child : $this->root->write( $child, $values );
					$html     = count( array_filter( $root, 'is_object' ) ) === 1 ? implode( '', array_map( $write, $root ) ) : $saved;
					$attrs    = $values->comment( $attrs );
					return $html;
				} catch ( Unreadable ) {
					return $saved;
				}
			}
		);

		$chunks = explode( $place, $html ?? '' );
		if ( null === $html || count( $chunks ) !== count( $block['innerBlocks'] ) + 1 ) {
			return null;
		}
		return array(
			'attrs'        => $attrs,
			'innerHTML'    => implode( '', $chunks ),
			'innerContent' => array_slice( array_merge( ...array_map( static fn ( string $chunk ): array => array( null, $chunk ), $chunks ) ), 1 ),
		) + $block;
	}
}
