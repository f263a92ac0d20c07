<?php
/**
 * What a block is bound to.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use WP_Block;
use WP_Post;

/**
 * Reads a block's bindings as core does, and gets their values for code that does not render.
 */
final class Sources {

	public const OVERRIDES = 'core/pattern-overrides';

	/**
	 * Whether it is we who are asking a source, and not core.
	 *
	 * @var bool
	 */
	private static bool $is_asking = false;

	/**
	 * Tells whether it is we who are asking a source.
	 */
	public static function is_asking(): bool {
		return self::$is_asking;
	}

	/**
	 * Lists the bindings of one of our blocks for which core asks a source.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return array<string, array{source: string, args: array<mixed>}> By attribute.
	 */
	public static function of( array $block ): array {
		$bindings = $block['attrs']['metadata']['bindings'] ?? null;
		$outline  = is_array( $bindings ) ? Outline::of( $block['blockName'] ?? null ) : null;
		if ( ! $outline || ! function_exists( 'get_block_bindings_supported_attributes' ) ) {
			return array();
		}

		$default = self::OVERRIDES === ( $bindings['__default']['source'] ?? null ) ? array( 'source' => self::OVERRIDES ) : null;
		$found   = array();
		foreach ( array_intersect( $outline->names(), get_block_bindings_supported_attributes( $block['blockName'] ) ) as $name ) {
			$binding = $bindings[ $name ] ?? $default;
			if ( is_string( $binding['source'] ?? null ) && get_block_bindings_source( $binding['source'] ) ) {
				$found[ $name ] = array(
					'source' => $binding['source'],
					'args'   => is_array( $binding['args'] ?? null ) ? $binding['args'] : array(),
				);
			}
		}
		return $found;
	}

	/**
	 * Gives the values of a block's bindings.
	 *
	 * @param array<string, mixed> $block     The parsed block.
	 * @param array<string, mixed> $overrides Those that a synced pattern's use has for it.
	 * @param WP_Post|null         $post      The post whose fields it shows. Without one, only overrides count.
	 * @return array<string, mixed> By attribute.
	 */
	public static function values( array $block, array $overrides, ?WP_Post $post ): array {
		$values = array();
		foreach ( self::of( $block ) as $name => $binding ) {
			if ( self::OVERRIDES === $binding['source'] ) {
				$values[ $name ] = $overrides[ $name ] ?? null;
			} elseif ( $post ) {
				$values[ $name ] = self::ask( $binding, $block, $name, $post );
			}
		}
		return $values;
	}

	/**
	 * Asks a source, as if the post were being shown. The source decides what this reader may have.
	 *
	 * @param array{source: string, args: array<mixed>} $binding The binding.
	 * @param array<string, mixed>                      $block   The parsed block.
	 * @param string                                    $name    The attribute.
	 * @param WP_Post                                   $post    The post.
	 */
	private static function ask( array $binding, array $block, string $name, WP_Post $post ): mixed {
		$instance          = new WP_Block( $block );
		$instance->context = array(
			'postId'   => $post->ID,
			'postType' => $post->post_type,
		);

		$before = array( $GLOBALS['post'] ?? null, self::$is_asking );
		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Some sources read the global and not the context.
		$GLOBALS['post'] = $post;
		self::$is_asking = true;
		try {
			return get_block_bindings_source( $binding['source'] )?->get_value( $binding['args'], $instance, $name );
		} finally {
			list( $GLOBALS['post'], self::$is_asking ) = $before;
		}
		// phpcs:enable
	}
}
