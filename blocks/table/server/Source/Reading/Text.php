<?php
/**
 * A file’s text, made ready to split.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Reading;

use Ashlar\Block\Table\Source\Failure;

/**
 * Mirrors the first half of common/csv/read-csv.ts.
 */
final class Text {

	/**
	 * What JavaScript takes for a space, for use in a character class.
	 */
	public const SPACE = '\t-\r \x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}';

	/**
	 * What no cell can show: a terminal's color codes, and control characters.
	 */
	private const CONTROL = '/\x1b\[[0-9;]*+m|[\x00-\x08\x0b\x0c\x0e-\x1f]/';

	/**
	 * Takes off what is around the data, and gives every line the same ending.
	 *
	 * @param string $decoded The file.
	 * @throws Failure If it is not text.
	 */
	public static function clean( string $decoded ): string {
		$text = rtrim( str_starts_with( $decoded, "\u{feff}" ) ? substr( $decoded, 3 ) : $decoded, "\0\x1a" );
		$head = preg_match( '/^.{0,4000}/su', $text, $found ) ? $found[0] : '';
		if ( preg_match_all( self::CONTROL, $head ) > 2 + preg_match_all( '/./su', $head ) / 50 || preg_match( '/^(%PDF|\{\\\\rtf|[' . self::SPACE . ']*+<(!doctype|html|\?xml|table)(?![a-z0-9_]))/iu', $head ) ) {
			throw new Failure( 'binary' );
		}
		$text = strtr( (string) preg_replace( array( self::CONTROL, '/(?<!\r)\r++\n/', '/^(?:\xef\xbb\xbf)++/' ), array( '', "\n", '' ), $text ), "\r", "\n" );

		// The fence around data that was copied from a chat or a README.
		if ( preg_match( '/^```\w*+(?=\n)/', $text, $fence ) ) {
			$inside = substr( self::trim( $text ), strlen( $fence[0] ) );
			return strlen( $inside ) > 4 && str_ends_with( $inside, "\n```" ) ? substr( $inside, 0, -3 ) : $text;
		}
		return $text;
	}

	/**
	 * Finds Excel's `sep=` line.
	 *
	 * @param string $text The clean text.
	 * @return array{string, string} The line and the separator that it names, or two empty strings.
	 */
	public static function hint( string $text ): array {
		$end = strpos( $text, "\n" );
		return preg_match( '/^"?sep=(\\\\t|.)"?[,;|\t ]*+$/iuD', substr( $text, 0, false === $end ? -1 : $end ), $found ) ? array( $found[0], '\t' === $found[1] ? "\t" : $found[1] ) : array( '', '' );
	}

	/**
	 * Takes spaces off both ends, as JavaScript does.
	 *
	 * @param string $text The text.
	 */
	public static function trim( string $text ): string {
		$text = trim( $text, " \t\n\v\f\r" );
		if ( '' === $text || ( ord( $text[0] ) < 0x80 && ord( $text[-1] ) < 0x80 ) ) {
			return $text;
		}
		$space = '[' . self::SPACE . ']';
		return (string) preg_replace( "/^$space++|(?<!$space)$space++$/uD", '', $text );
	}
}
