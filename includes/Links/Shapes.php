<?php
/**
 * The forms that addresses have, and have had.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * A shape is a permalink structure for one type of content, such as `blog/%year%/%postname%`.
 * `%path%` stands for a slug with those of its ancestors.
 */
final class Shapes {

	/**
	 * The structures that core offers and that need no record, as such an address can mean only one post.
	 */
	private const TELLING = array( '%year%/%monthnum%/%day%/%postname%', '%year%/%monthnum%/%postname%', 'archives/%post_id%' );

	private const TAGS = array(
		'year'     => '\d{4}',
		'monthnum' => '\d\d',
		'day'      => '\d\d',
		'hour'     => '\d\d',
		'minute'   => '\d\d',
		'second'   => '\d\d',
		'post_id'  => '\d+',
		'postname' => '[^/]+',
		'author'   => '[^/]+',
		'category' => '.+?',
		'path'     => '.+',
	);

	/**
	 * The shapes that have been listed, by type.
	 *
	 * @var array<string, list<string>>
	 */
	private array $shapes = array();

	/**
	 * Lists the values that a permalink setting has had, the present one first.
	 *
	 * @param string $option The setting.
	 * @return list<string>
	 */
	public static function values( string $option = 'permalink_structure' ): array {
		return array_values( array_unique( array( (string) get_option( $option ), ...Record::of( 'site' )[ $option ] ?? array() ) ) );
	}

	/**
	 * Tells whether the addresses of posts hold a tag, or once did.
	 *
	 * @param string $tag The tag, with its percent signs.
	 */
	public static function has_used( string $tag ): bool {
		return str_contains( implode( ' ', self::values() ), $tag );
	}

	/**
	 * Takes a path apart.
	 *
	 * @param string $shape A shape.
	 * @param string $path  A path under the site's address.
	 * @return array<string, string>|null What stands for each tag, or null if the path has another shape.
	 */
	public static function read( string $shape, string $path ): ?array {
		$group   = static fn ( array $tag ): string => isset( self::TAGS[ $tag[1] ] ) ? "(?<$tag[1]>" . self::TAGS[ $tag[1] ] . ')' : $tag[0];
		$pattern = preg_replace_callback( '/%(\w+)%/', $group, preg_quote( trim( $shape, '/' ), '#' ) );
		return str_contains( $shape, '%' ) && preg_match( "#^$pattern$#DJ", $path, $parts ) ? array_intersect_key( $parts, self::TAGS ) : null;
	}

	/**
	 * Tells whether a path is that of a file, or of one of core's views that no post or term stands behind.
	 *
	 * @param string $path A path under the site's address.
	 */
	public static function is_other_view( string $path ): bool {
		global $wp_rewrite;
		$quote   = static fn ( string $text ): string => preg_quote( $text, '#' );
		$archive = "({$quote( $wp_rewrite->author_base )}/[^/]+|{$quote( $wp_rewrite->search_base )}/.+|(date/)?\d{4}(/\d\d?){0,2})";
		$ending  = "(feed(/\w+)?|embed|{$quote( $wp_rewrite->pagination_base )}/\d+)";
		$folder  = "(wp-(admin|content|includes)|{$quote( rest_get_url_prefix() )})";
		// A permalink structure may end in `.html`.
		return (bool) preg_match( "#^(index\.php/)?({$quote( ltrim( (string) $wp_rewrite->front, '/' ) )})?$archive$|(^|/)$ending$|(^|/)$folder(/|$)|\.(?!html?$)[a-z]\w{1,4}$#Di", $path );
	}

	/**
	 * Lists a type's shapes under the present and earlier settings.
	 *
	 * @param string $type A post type or taxonomy.
	 * @return list<string>
	 */
	public function of( string $type ): array {
		$this->shapes[ $type ] ??= array_values( array_unique( array_merge( ...array_map( static fn ( string $structure ): array => self::under( ltrim( $structure, '/' ), $type ), self::values() ) ) ) );
		return $this->shapes[ $type ];
	}

	/**
	 * Lists a type's shapes under one permalink structure, as `WP_Rewrite` builds them.
	 *
	 * @param string $structure The structure.
	 * @param string $type      A post type or taxonomy.
	 * @return list<string>
	 */
	private static function under( string $structure, string $type ): array {
		$root  = str_starts_with( $structure, 'index.php/' ) ? 'index.php/' : '';
		$front = (string) strstr( $structure, '%', true );
		if ( 'post' === $type ) {
			return array( $structure, ...array_map( static fn ( string $shape ): string => $root . $shape, self::TELLING ) );
		}
		if ( 'page' === $type ) {
			return array( "$root%path%" );
		}
		if ( 'category' === $type || 'post_tag' === $type ) {
			$default = 'category' === $type ? 'category' : 'tag';
			$custom  = static fn ( string $base ): string => ( $root ? $front : '' ) . trim( $base, '/' ) . '/%path%';
			return array( "$front$default/%path%", ...array_map( $custom, array_filter( self::values( "{$default}_base" ) ) ) );
		}

		// With plain permalinks, core leaves this as it was registered.
		$taxonomy = get_taxonomy( $type );
		$rewrite  = get_post_type_object( $type )->rewrite ?? ( $taxonomy ? $taxonomy->rewrite : false );
		$settings = is_array( $rewrite ) ? $rewrite : array();
		return false === $rewrite ? array() : array( ( ( $settings['with_front'] ?? true ) ? $front : $root ) . trim( empty( $settings['slug'] ) ? $type : $settings['slug'], '/' ) . '/%path%' );
	}
}
