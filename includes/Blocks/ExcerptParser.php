<?php
/**
 * Hidden wrappers in automatic excerpts.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use WP_Block_Parser;

/**
 * Leaves out a wrapper of ours that another plugin hides.
 *
 * For an excerpt core renders a wrapper's inner blocks and never the wrapper, so no filter is asked
 * about a Team, and its members would show. Only the parser sees both. Nor would a wrapper's own
 * text be there, so that is put among its inner blocks.
 */
final class ExcerptParser {

	private const INSIDE = 'ashlar-inner-block';

	/**
	 * The class of the site's own parser, which does the parsing.
	 *
	 * @var class-string<WP_Block_Parser>
	 */
	private static string $parser = WP_Block_Parser::class;

	/**
	 * Has the next content parsed by this class.
	 */
	public static function use_once(): void {
		add_filter( 'block_parser_class', array( self::class, 'stand_in' ), PHP_INT_MAX );
	}

	/**
	 * Takes the place of the site's parser.
	 *
	 * @param string $parser That parser.
	 * @phpstan-param class-string<WP_Block_Parser> $parser
	 */
	public static function stand_in( string $parser ): string {
		remove_filter( 'block_parser_class', array( self::class, 'stand_in' ), PHP_INT_MAX );
		self::$parser = $parser;
		return self::class;
	}

	/**
	 * Parses a post.
	 *
	 * @param string $content Its saved markup.
	 * @return array<array<string, mixed>>
	 */
	public function parse( string $content ): array {
		$blocks = ( new self::$parser() )->parse( $content );
		return str_contains( $content, 'wp:ashlar/' ) ? self::prune( $blocks ) : $blocks;
	}

	/**
	 * Turns each hidden wrapper into a block with nothing in it.
	 *
	 * @param array<array<string, mixed>> $blocks Parsed blocks.
	 * @return array<array<string, mixed>>
	 */
	private static function prune( array $blocks ): array {
		foreach ( $blocks as $index => $block ) {
			if ( empty( $block['innerBlocks'] ) ) {
				continue;
			}
			if ( Registry::is_ours( $block['blockName'] ) && self::is_hidden( $block ) ) {
				$blocks[ $index ] = self::holding( '', array( 'blockName' => null ) + $block );
			} else {
				$block['innerBlocks']            = self::prune( $block['innerBlocks'] );
				$blocks[ $index ]['innerBlocks'] = Registry::is_ours( $block['blockName'] ) ? self::with_own_text( $block ) : $block['innerBlocks'];
			}
		}
		return $blocks;
	}

	/**
	 * Gives a wrapper's inner blocks, and as further blocks the texts that it has between them.
	 *
	 * @param array<string, mixed> $block The wrapper.
	 * @return array<array<string, mixed>>
	 */
	private static function with_own_text( array $block ): array {
		$parts = array();
		$next  = 0;
		foreach ( $block['innerContent'] as $html ) {
			if ( null === $html ) {
				$parts[] = $block['innerBlocks'][ $next++ ];
			} elseif ( '' !== wp_strip_all_tags( $html ) ) {
				$parts[] = self::holding( $html, $block );
			}
		}
		return $parts;
	}

	/**
	 * Renders a wrapper around a word instead of its inner blocks, and looks whether the word is lost.
	 *
	 * @param array<string, mixed> $block The wrapper.
	 */
	private static function is_hidden( array $block ): bool {
		$html = implode( '', array_map( static fn ( ?string $part ): string => $part ?? self::INSIDE, $block['innerContent'] ) );
		// A filter can answer null.
		return ! str_contains( strval( render_block( self::holding( $html, $block ) ) ), self::INSIDE );
	}

	/**
	 * Gives a block other content, and no inner blocks.
	 *
	 * @param string               $html  The content.
	 * @param array<string, mixed> $block The block.
	 * @return array{blockName: string|null, attrs: array<string, mixed>, innerBlocks: array{}, innerHTML: string, innerContent: array{string}}
	 */
	private static function holding( string $html, array $block ): array {
		return array(
			'blockName'    => $block['blockName'],
			'attrs'        => $block['attrs'],
			'innerBlocks'  => array(),
			'innerHTML'    => $html,
			'innerContent' => array( $html ),
		);
	}
}
