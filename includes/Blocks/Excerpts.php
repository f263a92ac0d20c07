<?php
/**
 * Our blocks in automatic excerpts.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Feature;
use Ashlar\Markup\EditorOnlyParts;
use WP_Block_Type;
use WP_Block_Type_Registry;

/**
 * Gives an excerpt the words of our blocks, and nothing else of them.
 *
 * The blocks are rendered as on a page and stay HTML until core strips the tags, so that other
 * plugins can hide the same things in both.
 */
final class Excerpts implements Feature {

	/**
	 * The places between two fields or lines, where saved markup has no space.
	 */
	private const GAPS = '#(?=</?(?:blockquote|br|caption|div|figcaption|h[1-6]|li|p|t[dh])[\s/>])|(?<=</a>)(?=<a\s)#i';

	/**
	 * The classes of parts that we word, and not the author.
	 *
	 * @var string[]
	 */
	private static array $labels = array();

	/**
	 * The styles that the page had asked for when the excerpt began.
	 *
	 * @var string[]
	 */
	private static array $styles = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		// Early, so that a site can take a block out again.
		add_filter( 'excerpt_allowed_blocks', self::allow_blocks( ... ), 1 );
		add_filter( 'excerpt_allowed_wrapper_blocks', self::allow_wrappers( ... ), 1 );
		add_filter( 'excerpt_allowed_blocks', self::begin( ... ), PHP_INT_MAX );
	}

	/**
	 * Keeps a part of a block out of excerpts.
	 *
	 * @param string $class_name Its only class.
	 */
	public static function leave_out( string $class_name ): void {
		self::$labels[] = $class_name;
	}

	/**
	 * Tells whether core is rendering blocks for an excerpt.
	 *
	 * No hook marks the end of that. Nor does `get_the_excerpt` tell: plugins call core's function
	 * without it, and themes render whole blocks inside it.
	 */
	public static function is_being_made(): bool {
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions.error_log_debug_backtrace -- See above.
		return did_filter( 'excerpt_allowed_blocks' ) && in_array( 'excerpt_remove_blocks', array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS, 100 ), 'function' ), true );
	}

	/**
	 * Leaves a block's words apart, and takes back the styles that rendering it has asked for.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block. One of core's can load a style of ours too.
	 */
	public static function finish( mixed $html, array $block ): mixed {
		if ( ! self::is_being_made() ) {
			return $html;
		}
		foreach ( array_diff( wp_styles()->queue, self::$styles ) as $handle ) {
			if ( str_starts_with( $handle, 'ashlar-' ) ) {
				wp_dequeue_style( $handle );
			}
		}
		if ( ! is_string( $html ) || ! Registry::is_ours( $block['blockName'] ?? null ) ) {
			return $html;
		}

		// The HTML API cannot add text between elements, and the saved markup is exactly known.
		foreach ( self::$labels as $label ) {
			$html = str_replace( "class=\"$label\"", EditorOnlyParts::ATTRIBUTE, $html );
		}
		return preg_replace( self::GAPS, ' ', EditorOnlyParts::remove( $html ) ) ?? '';
	}

	/**
	 * Adds all our blocks.
	 *
	 * @param mixed $names The blocks that an excerpt is made of.
	 */
	private static function allow_blocks( mixed $names ): mixed {
		return is_array( $names ) ? array_merge( $names, array_keys( self::types() ) ) : $names;
	}

	/**
	 * Has core look into our blocks. It does so only where one holds others.
	 *
	 * @param mixed $names The blocks that core looks into.
	 */
	private static function allow_wrappers( mixed $names ): mixed {
		return is_array( $names ) ? array_merge( $names, array_keys( self::types() ) ) : $names;
	}

	/**
	 * Gets ready for the blocks that core is about to parse and render.
	 *
	 * @param mixed $names The blocks that an excerpt is made of.
	 */
	private static function begin( mixed $names ): mixed {
		self::$styles = wp_styles()->queue;
		foreach ( array_filter( (array) $names, 'is_string' ) as $name ) {
			// WordPress adds a named callback once, however many excerpts there are.
			add_filter( "render_block_$name", array( self::class, 'finish' ), PHP_INT_MAX, 2 );
		}
		if ( self::is_being_made() ) {
			ExcerptParser::use_once();
		}
		return $names;
	}

	/**
	 * Gives our block types, by name.
	 *
	 * @return array<string, WP_Block_Type>
	 */
	private static function types(): array {
		return array_filter( WP_Block_Type_Registry::get_instance()->get_all_registered(), Registry::is_ours( ... ), ARRAY_FILTER_USE_KEY );
	}
}
