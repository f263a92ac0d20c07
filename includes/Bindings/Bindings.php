<?php
/**
 * Block bindings and pattern overrides on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

use Ashlar\Feature;
use Ashlar\Markup\Cleaning;
use WeakMap;
use WP_Block;

/**
 * Core asks the sources, and we write what they give. Core itself finds an element only by its tag
 * name, and cannot add one that was saved empty. WordPress 6.8 asks nothing for a plugin's block.
 */
final class Bindings implements Feature {

	/**
	 * The key under which a parsed container keeps its HTML with the editor-only parts.
	 */
	private const UNCLEANED = 'ashlarUncleaned';

	/**
	 * What the sources have given so far, for each block that is being rendered.
	 *
	 * @var WeakMap<WP_Block, array<string, mixed>>|null
	 */
	private static ?WeakMap $given = null;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'block_bindings_supported_attributes', self::open( ... ), 10, 2 );
		add_filter( 'block_bindings_source_value', self::take( ... ), PHP_INT_MAX, 5 );
		// Before Cleaning, which would take out a link whose other half is bound.
		add_filter( 'render_block_data', self::keep_uncleaned( ... ), 9 );
	}

	/**
	 * Tells core which attributes of a block can be bound.
	 *
	 * @param mixed $names Those so far.
	 * @param mixed $block The block's name.
	 */
	private static function open( mixed $names, mixed $block ): mixed {
		return Outline::of( $block )?->names() ?? $names;
	}

	/**
	 * Keeps a bound container's HTML as it was saved.
	 *
	 * @param mixed $block The parsed block.
	 */
	private static function keep_uncleaned( mixed $block ): mixed {
		if ( is_array( $block ) && ! empty( $block['innerBlocks'] ) && Sources::of( $block ) ) {
			$block[ self::UNCLEANED ] = $block['innerContent'];
		}
		return $block;
	}

	/**
	 * Takes a value out of core's hands. With a block's last one it rewrites the saved HTML, which core
	 * reads next, so that the block's renderer and every filter see what is bound.
	 *
	 * @param mixed  $value  What the source gave.
	 * @param string $source The source's name.
	 * @param mixed  $args   The binding's arguments.
	 * @param mixed  $block  The block.
	 * @param string $name   The attribute.
	 */
	private static function take( mixed $value, string $source, mixed $args, mixed $block, string $name ): mixed {
		$outline  = $block instanceof WP_Block ? Outline::of( $block->name ) : null;
		$expected = $outline && ! Sources::is_asking() ? Sources::of( $block->parsed_block ) : array();
		if ( ! $outline || ! isset( $expected[ $name ] ) ) {
			return $value;
		}

		self::$given         ??= new WeakMap();
		$given                 = array( $name => $value ) + ( self::$given[ $block ] ?? array() );
		self::$given[ $block ] = $given;
		if ( array_diff_key( $expected, $given ) ) {
			return null;
		}
		unset( self::$given[ $block ] );

		$parsed = $block->parsed_block;
		$saved  = $parsed[ self::UNCLEANED ] ?? $parsed['innerContent'];
		$filled = $outline->fill(
			array(
				'innerContent' => $saved,
				'innerHTML'    => implode( '', $saved ),
			) + $parsed,
			$given
		);
		if ( $filled ) {
			$block->parsed_block  = Cleaning::filter_container( $filled );
			$block->inner_html    = $filled['innerHTML'];
			$block->inner_content = $block->parsed_block['innerContent'];
			$block->attributes    = $block->block_type->prepare_attributes_for_render( $filled['attrs'] );
		}
		return null;
	}
}
