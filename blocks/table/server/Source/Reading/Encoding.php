<?php
/**
 * Bytes as text.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Reading;

use Ashlar\Block\Table\Source\Failure;

/**
 * Decodes as a browser does. mbstring and iconv can be missing, lack several code pages, and differ from browsers in
 * others, so the tables in code-pages/ are a browser's own. tools/code-pages.mjs writes them.
 */
final class Encoding {

	private const BAD = "\u{fffd}";

	/**
	 * Gives a file as UTF-8.
	 *
	 * @param string $bytes    The file.
	 * @param string $encoding One of those in common/csv/types.ts.
	 * @throws Failure If the file is not in it.
	 */
	public static function decode( string $bytes, string $encoding ): string {
		$text = match ( $encoding ) {
			'utf-8' => preg_match( '//u', $bytes ) ? $bytes : null,
			'utf-16le', 'utf-16be' => self::from_utf16( $bytes, 'utf-16le' === $encoding ),
			default => self::from_code_page( $bytes, $encoding ),
		};
		return $text ?? throw new Failure( 'encoding', strtoupper( $encoding ) );
	}

	/**
	 * Decodes UTF-16, whose units are JSON's escapes.
	 *
	 * @param string $bytes     The text.
	 * @param bool   $is_little Whether the low byte is first.
	 */
	private static function from_utf16( string $bytes, bool $is_little ): ?string {
		$text = strlen( $bytes ) % 2 ? null : json_decode( '"' . preg_replace( '/(..)(..)/', $is_little ? '\\\\u$2$1' : '\\\\u$1$2', bin2hex( $bytes ) ) . '"' );
		return is_string( $text ) ? $text : null;
	}

	/**
	 * Decodes a legacy code page.
	 *
	 * @param string $bytes    The text.
	 * @param string $encoding The code page.
	 */
	private static function from_code_page( string $bytes, string $encoding ): ?string {
		$file = __DIR__ . "/code-pages/$encoding.json";
		if ( ! preg_match( '/^[\w-]+$/D', $encoding ) || ! is_file( $file ) ) {
			return null;
		}
		$table = (array) wp_json_file_decode( $file, array( 'associative' => true ) );
		$map   = array_fill_keys( array_map( 'chr', range( 0x80, 0xff ) ), self::BAD );
		// A run is the bytes of its first character, and the characters that follow as the last byte counts up.
		foreach ( $table['runs'] as list( $hex, $characters ) ) {
			$first = (string) hex2bin( $hex );
			foreach ( is_array( $characters ) ? $characters : (array) preg_split( '//u', $characters, -1, PREG_SPLIT_NO_EMPTY ) as $offset => $character ) {
				$map[ substr( $first, 0, -1 ) . chr( ord( $first[-1] ) + $offset ) ] = $character;
			}
		}
		$text = isset( $table['ranges'] )
			? (string) preg_replace_callback( '/([\x81-\xfe][0-9][\x81-\xfe][0-9])|[\x81-\xfe].?|[\x80\xff]/s', static fn ( array $found ): string => isset( $found[1] ) ? self::from_four_bytes( $found[1], $table['ranges'] ) : $map[ $found[0] ] ?? self::BAD, $bytes )
			: strtr( $bytes, $map );
		return str_contains( $text, self::BAD ) ? null : $text;
	}

	/**
	 * Decodes one of GB18030's long characters, which are numbered in Unicode's order.
	 *
	 * @param string  $bytes  Its four bytes.
	 * @param int[][] $ranges The number that starts each range, with its code point or 0 for none.
	 */
	private static function from_four_bytes( string $bytes, array $ranges ): string {
		$number = ( ( ( ord( $bytes[0] ) - 0x81 ) * 10 + (int) $bytes[1] ) * 126 + ord( $bytes[2] ) - 0x81 ) * 10 + (int) $bytes[3];
		for ( $low = 0, $high = count( $ranges ) - 1; $low < $high; ) {
			$middle             = intdiv( $low + $high + 1, 2 );
			list( $low, $high ) = $ranges[ $middle ][0] <= $number ? array( $middle, $high ) : array( $low, $middle - 1 );
		}
		$point = $ranges[ $low ][1] + $number - $ranges[ $low ][0];
		$units = $point > 0xffff ? array( 0xd7c0 + ( $point >> 10 ), 0xdc00 + ( $point & 0x3ff ) ) : array( $point );
		return ( $ranges[ $low ][1] ? self::from_utf16( pack( 'n*', ...$units ), false ) : null ) ?? self::BAD;
	}
}
