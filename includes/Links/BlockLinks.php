<?php
/**
 * The links in a block.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_HTML_Tag_Processor;

/**
 * Finds and updates them: in its HTML, and in the attributes that `ashlar_link_attributes` names.
 */
final class BlockLinks {

	/**
	 * Gives the attributes in which other blocks keep links.
	 *
	 * @return array<mixed> By block, a list of paths.
	 */
	public static function named(): array {
		/**
		 * Filters the attributes in which blocks keep links.
		 *
		 * @param array $attributes By block, a list of dotted paths to objects with `url`, `type` and `id`. `*` is every
		 *                          item of a list, and '' the attributes themselves.
		 */
		return (array) apply_filters( 'ashlar_link_attributes', array() );
	}

	/**
	 * Lists the links that a block has itself, not those of blocks inside it.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return array<string, Link> By their key.
	 */
	public static function all( array $block ): array {
		$links = array_merge( Markup::links( $block['innerHTML'] ), self::in_attributes( $block ) );
		$file  = 'core/file' === $block['blockName'] ? Link::from( 'attachment', $block['attrs']['id'] ?? null, $block['attrs']['href'] ?? null ) : null;
		return $file ? $links + array( $file->key() => $file ) : $links;
	}

	/**
	 * Lists the links of many blocks, up to the most that are resolved.
	 *
	 * @param array<array<string, mixed>> $blocks Parsed blocks.
	 * @return array<string, Link> By their key.
	 */
	public static function among( array $blocks ): array {
		$links = array();
		foreach ( $blocks as $block ) {
			$links += self::all( $block );
			if ( count( $links ) >= Resolver::MAX_LINKS ) {
				break;
			}
		}
		return $links;
	}

	/**
	 * Lists the links in a block's named attributes.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return array<string, Link> By their key.
	 */
	public static function in_attributes( array $block ): array {
		$links = array();
		self::walk(
			$block,
			static function ( Link $link ) use ( &$links ): string {
				if ( count( $links ) < Resolver::MAX_LINKS ) {
					$links[ $link->key() ] = $link;
				}
				return $link->url;
			}
		);
		return $links;
	}

	/**
	 * Gives a block with new addresses in its attributes, and wherever its HTML repeats those.
	 *
	 * @param array<string, mixed>      $block   The parsed block.
	 * @param array<int|string, string> $changes What `Markup::changes` gave.
	 * @return array<string, mixed>
	 */
	public static function apply( array $block, array $changes ): array {
		$moved = array();
		$block = self::walk(
			$block,
			static function ( Link $link ) use ( $changes, &$moved ): string {
				$moved[ $link->url ] = $changes[ $link->key() ] ?? $link->url;
				return $moved[ $link->url ];
			}
		);

		$update = static function ( ?string $html ) use ( $moved ): ?string {
			$tags = new WP_HTML_Tag_Processor( (string) $html );
			while ( $tags->next_tag( array( 'tag_name' => 'A' ) ) ) {
				$url = (string) $tags->get_attribute( 'href' );
				if ( ( $moved[ $url ] ?? $url ) !== $url ) {
					$tags->set_attribute( 'href', $moved[ $url ] );
				}
			}
			return null === $html ? null : $tags->get_updated_html();
		};
		if ( $moved ) {
			$block['innerHTML']    = $update( $block['innerHTML'] );
			$block['innerContent'] = array_map( $update, $block['innerContent'] );
		}
		return $block;
	}

	/**
	 * Replaces the address of each link in a block's named attributes.
	 *
	 * @param array<string, mixed>   $block   The parsed block.
	 * @param callable(Link): string $replace Gives a link's address.
	 * @return array<string, mixed>
	 */
	private static function walk( array $block, callable $replace ): array {
		foreach ( array_filter( (array) ( self::named()[ $block['blockName'] ?? '' ] ?? array() ), 'is_string' ) as $path ) {
			$block['attrs'] = self::replace_at( $block['attrs'], '' === $path ? array() : explode( '.', $path ), $replace );
		}
		return $block;
	}

	/**
	 * Replaces the address of the links at a path.
	 *
	 * @param mixed                  $value   Where the path starts.
	 * @param string[]               $keys    The path.
	 * @param callable(Link): string $replace Gives a link's address.
	 */
	private static function replace_at( mixed $value, array $keys, callable $replace ): mixed {
		if ( ! is_array( $value ) ) {
			return $value;
		}
		$key = array_shift( $keys );
		if ( null === $key ) {
			$link = Link::from( $value['type'] ?? null, $value['id'] ?? null, $value['url'] ?? null, Link::EITHER, ! empty( $value['hreflang'] ) || ! empty( $value['lang'] ) );
			return $link ? array_replace( $value, array( 'url' => $replace( $link ) ) ) : $value;
		}
		foreach ( '*' === $key ? $value : array_intersect_key( $value, array( $key => true ) ) as $name => $item ) {
			$value[ $name ] = self::replace_at( $item, $keys, $replace );
		}
		return $value;
	}
}
