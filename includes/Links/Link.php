<?php
/**
 * A stored link to the site's own content.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_HTML_Tag_Processor;

/**
 * An address together with the identity that was stored beside it.
 */
final class Link {

	/**
	 * Describes a link.
	 *
	 * @param string $type A post type or taxonomy.
	 * @param int    $id   The post or term.
	 * @param string $url  The address when it was saved.
	 */
	public function __construct( public readonly string $type, public readonly int $id, public readonly string $url ) {}

	/**
	 * Makes a link from stored values, if they are one.
	 *
	 * @param mixed $type A post type or taxonomy.
	 * @param mixed $id   The post or term.
	 * @param mixed $url  The address when it was saved.
	 */
	public static function from( mixed $type, mixed $id, mixed $url ): ?self {
		$is_id = ( is_int( $id ) || ( is_string( $id ) && ctype_digit( $id ) ) ) && $id > 0;
		return $is_id && is_string( $type ) && is_string( $url ) && '' !== $url ? new self( $type, (int) $id, $url ) : null;
	}

	/**
	 * Reads the link that the current tag is, if it has an identity.
	 *
	 * @param WP_HTML_Tag_Processor $tags At an `a`.
	 */
	public static function at( WP_HTML_Tag_Processor $tags ): ?self {
		return self::from( $tags->get_attribute( 'data-type' ), $tags->get_attribute( 'data-id' ), $tags->get_attribute( 'href' ) );
	}

	/**
	 * Gives a string that is the same for equal links.
	 */
	public function key(): string {
		return "$this->type $this->id $this->url";
	}

	/**
	 * Gives the saved path under the site's address, or '' if it is not under it.
	 */
	public function path(): string {
		return (string) $this->path_under( home_url() );
	}

	/**
	 * Tells whether the saved address is another one, apart from its own query and fragment.
	 *
	 * @param string $url The other address, or '' for none.
	 */
	public function leads_to( string $url ): bool {
		wp_parse_str( (string) wp_parse_url( $url, PHP_URL_QUERY ), $needed );
		wp_parse_str( (string) wp_parse_url( $this->url, PHP_URL_QUERY ), $own );
		// With an id in its query, the site's bare address is some other page than the front.
		$needed += array_fill_keys( array( 'p', 'page_id', 'cat' ), null );
		$differs = static fn ( mixed $value, int|string $name ): bool => ( $own[ $name ] ?? null ) !== $value;
		return '' !== $url && '' === $this->path_under( explode( '?', $url )[0] ) && ! array_filter( $needed, $differs, ARRAY_FILTER_USE_BOTH );
	}

	/**
	 * Gives the part of the saved path that follows a base address.
	 *
	 * @param string $base An address on this site.
	 * @return string|null Null if the link is not under it. The scheme makes no difference.
	 */
	public function path_under( string $base ): ?string {
		$own   = wp_parse_url( $this->url );
		$other = wp_parse_url( trailingslashit( $base ) );
		if ( ! $own || ! $other ) {
			return null;
		}

		$server    = static fn ( array $parts ): string => strtolower( $parts['host'] ?? '' ) . ':' . ( $parts['port'] ?? '' );
		$same_host = isset( $own['host'] ) ? $server( $own ) === $server( $other ) : str_starts_with( $this->url, '/' );
		$path      = rawurldecode( $own['path'] ?? '/' );
		$prefix    = rawurldecode( $other['path'] ?? '/' );
		return $same_host && str_starts_with( "$path/", $prefix ) ? trim( substr( $path, strlen( $prefix ) ), '/' ) : null;
	}

	/**
	 * Gives another address with this link's query and fragment.
	 *
	 * @param string   $url      The address.
	 * @param string[] $identity Query parameters that only said which content the old address meant.
	 */
	public function moved_to( string $url, array $identity = array() ): string {
		// Split by hand, because parsing and rebuilding a query changes how it is spelled.
		$name  = static fn ( string $pair ): string => explode( '=', $pair )[0];
		$taken = array_merge( $identity, array( '' ), array_map( $name, explode( '&', (string) wp_parse_url( $url, PHP_URL_QUERY ) ) ) );
		$query = array_filter( explode( '&', (string) wp_parse_url( $this->url, PHP_URL_QUERY ) ), static fn ( string $pair ): bool => ! in_array( $name( $pair ), $taken, true ) );
		$glue  = str_contains( $url, '?' ) ? '&' : '?';
		return $url . ( $query ? $glue . implode( '&', $query ) : '' ) . strstr( $this->url, '#' );
	}
}
