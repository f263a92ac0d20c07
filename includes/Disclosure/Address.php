<?php
/**
 * What tells one address from another.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

/**
 * Plugins move uploads to other hosts and folders, swap a picture's size and format, and add to a query.
 * Every other part stays, and any of them may be the secret.
 */
final class Address {

	private const PICTURE = '/(?<=.)(-scaled|-rotated|-e\d+|-\d+x\d+)*+(\.(jpe?g|png|gif|webp|avif))++$/i';

	/**
	 * What every picture's name is made to end in. No address has it.
	 */
	private const ENDING = '<picture>';

	/**
	 * Lists the parts that another address needs to be the same.
	 *
	 * @param string $url      The address.
	 * @param bool   $is_whole Whether its host, query and fragment count too.
	 * @return string[]
	 */
	public static function parts( string $url, bool $is_whole ): array {
		$bare = static fn ( string $address ): string => (string) preg_replace( '#^(https?:)?//#i', '', $address );
		$rest = $bare( $url );
		foreach ( array( wp_get_upload_dir()['baseurl'], home_url() ) as $base ) {
			foreach ( array( $bare( $base ), wp_make_link_relative( $base ) ) as $prefix ) {
				if ( str_starts_with( $rest, "$prefix/" ) ) {
					$rest = substr( $rest, strlen( $prefix ) );
					break 2;
				}
			}
		}
		$path = (string) wp_parse_url( $url, PHP_URL_PATH );
		return self::split( rawurldecode( $is_whole || '' === trim( $path, '/' ) ? $rest : wp_basename( $path ) ) );
	}

	/**
	 * Splits text into hosts, folders, names and the words of a query.
	 *
	 * @param string $text The text, without escapes.
	 * @return string[]
	 */
	public static function split( string $text ): array {
		$parts = preg_split( '#[/?&\#=:,;()\'"<>\s]++#', substr( $text, 0, 16 * KB_IN_BYTES ), -1, PREG_SPLIT_NO_EMPTY );
		return (array) preg_replace( self::PICTURE, self::ENDING, $parts ? $parts : array() );
	}

	/**
	 * Gives what a part starts with, in any size and format.
	 *
	 * @param string $part The part.
	 */
	public static function stem( string $part ): string {
		return str_replace( self::ENDING, '', $part );
	}
}
