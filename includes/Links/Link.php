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

	/** Core's link control wrote it, and that keeps the id when the address is retyped. */
	public const CORE = 'core';

	/** Our control wrote it, and that drops the id when the address is retyped. */
	public const CONTROL = 'control';

	/** It is a file in a File Uploader: our control wrote it, and it leads to what was uploaded. */
	public const DOWNLOAD = 'download';

	/** Either may have: a transform can have carried it to our control, or it is in another plugin's attributes. */
	public const EITHER = 'either';

	/**
	 * The longest address that is looked at, in bytes.
	 */
	private const MAX_LENGTH = 2048;

	/**
	 * Describes a link.
	 *
	 * @param string $type           A post type or taxonomy.
	 * @param int    $id             The post or term.
	 * @param string $url            The address when it was saved.
	 * @param string $origin         One of the constants.
	 * @param bool   $names_language Whether it says which language it leads to.
	 */
	public function __construct( public readonly string $type, public readonly int $id, public readonly string $url, public readonly string $origin = self::CORE, public readonly bool $names_language = false ) {}

	/**
	 * Makes a link from stored values, if they are one.
	 *
	 * @param mixed  $type           A post type or taxonomy.
	 * @param mixed  $id             The post or term.
	 * @param mixed  $url            The address when it was saved.
	 * @param string $origin         One of the constants.
	 * @param bool   $names_language Whether it says which language it leads to.
	 */
	public static function from( mixed $type, mixed $id, mixed $url, string $origin = self::CORE, bool $names_language = false ): ?self {
		$is_id   = ( is_int( $id ) || ( is_string( $id ) && ctype_digit( $id ) ) ) && $id > 0;
		$is_text = is_string( $type ) && is_string( $url ) && '' !== $url && max( strlen( $url ), strlen( $type ) ) <= self::MAX_LENGTH;
		return $is_id && $is_text ? new self( $type, (int) $id, $url, $origin, $names_language ) : null;
	}

	/**
	 * Reads the link that the current tag is, if it has an identity.
	 *
	 * @param WP_HTML_Tag_Processor $tags      At an `a`.
	 * @param string                $origin    One of the constants.
	 * @param bool                  $is_marked Whether its text is marked as in some language.
	 */
	public static function at( WP_HTML_Tag_Processor $tags, string $origin = self::CORE, bool $is_marked = false ): ?self {
		return self::from( $tags->get_attribute( 'data-type' ), $tags->get_attribute( 'data-id' ), $tags->get_attribute( 'href' ), $origin, $is_marked || $tags->get_attribute( 'hreflang' ) || $tags->get_attribute( 'lang' ) );
	}

	/**
	 * Gives a string that is the same for equal links.
	 */
	public function key(): string {
		return md5( "$this->id $this->origin $this->names_language $this->url" ) . $this->type;
	}

	/**
	 * Gives the same link with another address.
	 *
	 * @param string $url The address.
	 */
	public function with_url( string $url ): self {
		return new self( $this->type, $this->id, $url, $this->origin, $this->names_language );
	}

	/**
	 * Gives the parameters of the saved query.
	 *
	 * @return array<string, string>
	 */
	public function query(): array {
		return self::parameters( $this->url );
	}

	/**
	 * Gives the saved path under the site's address, or '' if it is not under it.
	 */
	public function path(): string {
		return (string) $this->path_under( home_url() );
	}

	/**
	 * Tells whether the saved path is the site's own, so that only the query can name content.
	 */
	public function is_plain(): bool {
		return in_array( $this->path(), array( '', 'index.php' ), true );
	}

	/**
	 * Gives the slug or path by which the query names content of this link's type, or ''.
	 */
	public function name_in_query(): string {
		$query = $this->query();
		return $query[ Content::query_var( $this->type ) ] ?? ( ( $query['taxonomy'] ?? '' ) === $this->type ? $query['term'] ?? '' : '' );
	}

	/**
	 * Tells whether the saved address is another one, apart from its own query and fragment.
	 *
	 * @param string $url The other address, or '' for none.
	 */
	public function leads_to( string $url ): bool {
		if ( '' === $url || '' !== $this->path_under( explode( '?', $url )[0] ) ) {
			return false;
		}
		$own = $this->query();
		// With an id in its query, an address is some other page. A category only narrows any page but the front.
		$needed  = self::parameters( $url ) + array_fill_keys( isset( $own['cat'] ) && '' === $this->path_under( home_url() ) ? array( 'p', 'page_id', 'cat' ) : array( 'p', 'page_id' ), null );
		$differs = static fn ( ?string $value, int|string $name ): bool => ( $own[ $name ] ?? null ) !== $value;
		return ! array_filter( $needed, $differs, ARRAY_FILTER_USE_BOTH );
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

	/**
	 * Reads an address's query. `parse_str()` would warn of one with many parameters or brackets.
	 *
	 * @param string $url The address.
	 * @return array<string, string>
	 */
	private static function parameters( string $url ): array {
		$parameters = array();
		foreach ( array_filter( explode( '&', (string) wp_parse_url( $url, PHP_URL_QUERY ) ) ) as $pair ) {
			$parts                                = explode( '=', $pair, 2 );
			$parameters[ urldecode( $parts[0] ) ] = urldecode( $parts[1] ?? '' );
		}
		return $parameters;
	}
}
