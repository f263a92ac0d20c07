<?php
/**
 * The hosts that tables may be fetched from.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Settings\Settings;

/**
 * Reads the setting `table_source_hosts`.
 */
final class Hosts {

	/**
	 * Lists them.
	 *
	 * @return list<string>
	 */
	public static function allowed(): array {
		return array_values( Settings::get( 'table_source_hosts' ) );
	}

	/**
	 * Gives an address's host, with its port unless that is the scheme's own.
	 *
	 * @param string $url The address.
	 * @return string|null Null for anything in which two parsers could see different hosts.
	 */
	public static function of( string $url ): ?string {
		if ( ! preg_match( '~^(https?)://([a-z\d-]++(?:\.[a-z\d-]++)*+)(?::(\d{1,5}))?(?:[/?#][^\x00-\x20\x7f\\\\]*+)?$~iD', $url, $parts ) ) {
			return null;
		}
		$usual = 'https' === strtolower( $parts[1] ) ? 443 : 80;
		$port  = (int) ( $parts[3] ?? $usual );
		return strtolower( $parts[2] ) . ( $port === $usual ? '' : ":$port" );
	}

	/**
	 * Tells whether a host is on the list. `*.example.com` stands for every host under that one.
	 *
	 * @param string $host What `of()` gave.
	 */
	public static function allows( string $host ): bool {
		foreach ( self::allowed() as $entry ) {
			if ( $entry === $host || ( str_starts_with( $entry, '*.' ) && str_ends_with( $host, substr( $entry, 1 ) ) ) ) {
				return true;
			}
		}
		return false;
	}
}
