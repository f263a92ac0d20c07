<?php
/**
 * A linked table on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Limits\Allowance;
use Ashlar\Reader\Unreadable;
use WP_Post;

/**
 * Puts the copy into the parsed block, so that every filter sees a table like any other. It never fetches.
 */
final class Page {

	/**
	 * The posts whose content is being rendered, the innermost last. The current post would not do: in a
	 * Query Loop it is somebody else's.
	 *
	 * @var list<int>
	 */
	private static array $posts = array();

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'render_block_data', static fn ( mixed $block ): mixed => is_array( $block ) && Sources::BLOCK === ( $block['blockName'] ?? null ) ? self::current( $block, (int) end( self::$posts ) ) ?? $block : $block, 8 );
		add_filter( 'render_block_' . Sources::BLOCK, self::keep_as_text( ... ), 20, 2 );
		add_filter( 'render_block_' . Sources::BLOCK, self::keep_as_typed( ... ), 20, 2 );
		foreach ( array( 'the_content', 'get_the_excerpt' ) as $hook ) {
			add_filter( $hook, self::enter( ... ), PHP_INT_MIN, 2 );
			add_filter( $hook, self::leave( ... ), PHP_INT_MAX );
		}
	}

	/**
	 * Gives a table for structured output: as on the page, and without its source, whose address can hold a key.
	 *
	 * @param array<string, mixed> $block   The parsed block.
	 * @param int                  $post_id The post that it is in.
	 * @return array<string, mixed>|null Null if it has no source.
	 */
	public static function describe( array $block, int $post_id ): ?array {
		if ( ! isset( $block['attrs']['source'] ) ) {
			return null;
		}
		$block = self::current( $block, $post_id ) ?? $block;
		unset( $block['attrs']['source'] );
		return $block;
	}

	/**
	 * Gives a table with its source's copy.
	 *
	 * @param array<string, mixed> $block   The parsed block.
	 * @param int                  $post_id The post that it is in.
	 * @return array<string, mixed>|null Null if the snapshot is to be shown.
	 */
	private static function current( array $block, int $post_id ): ?array {
		$source = empty( $block['innerBlocks'] ) ? Source::from( $block['attrs']['source'] ?? null ) : null;
		if ( ! $source ) {
			return null;
		}
		$copy = new Copy( $source->key() );
		if ( ! $copy->is_newer_than( $source ) || ! Uses::may_show( $source, $post_id ) ) {
			return null;
		}

		try {
			$html = Allowance::spend(
				strlen( (string) $block['innerHTML'] ),
				static function () use ( &$block, $copy ): string {
					$cells    = $copy->cells();
					$snapshot = $cells ? Snapshot::of( $block ) : null;
					if ( ! $snapshot ) {
						return '';
					}
					$table          = new Filled( $snapshot, $cells );
					$block['attrs'] = $table->attributes( $block['attrs'] );
					return $table->html();
				}
			);
		} catch ( Unreadable ) {
			return null;
		}
		return $html ? array(
			'innerHTML'    => $html,
			'innerContent' => array( $html ),
		) + $block : null;
	}

	/**
	 * Keeps shortcodes out of the labels that have been made from a source's headings. WordPress runs them in attributes too.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function keep_as_text( mixed $html, array $block ): mixed {
		return is_string( $html ) && isset( $block['attrs']['source'] ) && str_contains( $html, '[' )
			? preg_replace_callback( '/ (?:data|aria)-[\w-]++="[^"<\[]*+\[[^"<]*+"/', static fn ( array $found ): string => str_replace( '[', '&#091;', $found[0] ), $html ) ?? $html
			: $html;
	}

	/**
	 * Keeps WordPress's typography from changing a value: it would make `AB–1` of `AB--1`, and `4×10` of `4x10`.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function keep_as_typed( mixed $html, array $block ): mixed {
		if ( ! is_string( $html ) || ! isset( $block['attrs']['source'] ) ) {
			return $html;
		}
		$escape = static fn ( array $found ): string => sprintf( '&#%03d;', ord( $found[0] ) );
		// What could end a comment in markup that we did not write has to stay.
		$cell = static fn ( array $found ): string => (string) preg_replace_callback( '/--!?>(*SKIP)(*FAIL)|-(?=-)|(?<=-)-|(?<![^\s>])-(?![^\s<])|\.(?=\.\.)|(?<=\d)x(?=\d)/', $escape, $found[0] );
		return preg_replace_callback( '#(?<!__note">)<t[hd](?: [^<>]*+)?>\K(?:[^<]++|<br>)++(?=</t[hd]>)#', $cell, $html ) ?? $html;
	}

	/**
	 * Notes whose content is about to be rendered.
	 *
	 * @param mixed $text What is filtered.
	 * @param mixed $post The post, if the filter names it.
	 */
	private static function enter( mixed $text, mixed $post = null ): mixed {
		$post          = $post instanceof WP_Post ? $post : $GLOBALS['post'] ?? null;
		self::$posts[] = $post instanceof WP_Post ? $post->ID : 0;
		return $text;
	}

	/**
	 * Notes that it has been.
	 *
	 * @param mixed $text What is filtered.
	 */
	private static function leave( mixed $text ): mixed {
		array_pop( self::$posts );
		return $text;
	}
}
