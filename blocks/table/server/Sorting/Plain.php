<?php
/**
 * A cell's text as it is read.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Takes out of a text what is no part of its value, and undoes typography.
 */
final class Plain {

	/**
	 * How much of a cell is read, in characters.
	 */
	public const LONGEST = 100;

	/**
	 * What stands among values without making text of them.
	 */
	public const FILLER = '/^(n\/?a|tb[acd]|none|unknown|(\w+ )?total|ytd|sum|average|all|other|closed|pending|dn[fs]|gesamt|summe|geschlossen)\.?$/i';

	private const SUPERSCRIPTS = array(
		'⁰' => '0',
		'¹' => '1',
		'²' => '2',
		'³' => '3',
		'⁴' => '4',
		'⁵' => '5',
		'⁶' => '6',
		'⁷' => '7',
		'⁸' => '8',
		'⁹' => '9',
		'⁻' => '-',
	);

	private const SIGNS = array(
		'’' => "'",
		'‘' => "'",
		'′' => "'",
		'″' => '"',
		'”' => '"',
		'“' => '"',
		'−' => '-',
		'×' => 'x',
		'µ' => 'μ',
		'⁄' => '/',
		'٫' => '.',
		'٬' => ',',
		'：' => ':',
		'½' => ' 1/2',
		'⅓' => ' 1/3',
		'⅔' => ' 2/3',
		'¼' => ' 1/4',
		'¾' => ' 3/4',
		'⅛' => ' 1/8',
		'⅜' => ' 3/8',
		'⅝' => ' 5/8',
		'⅞' => ' 7/8',
	);

	/**
	 * Makes a column's texts plain.
	 *
	 * @param array<int, string> $texts By row, with superscripts as `^{…}`.
	 * @return array<int, string> Those that hold a letter or a digit.
	 */
	public static function column( array $texts ): array {
		$texts = array_map( self::characters( ... ), $texts );

		// A raised number is a footnote, unless the column is made of powers or of prices with raised cents.
		$numbers = (array) preg_grep( '/\d/', $texts );
		$marks   = array();
		if ( count( (array) preg_grep( '/^10\^\{-?\d+\}/', array_unique( $numbers ) ) ) > 1 && ! preg_grep( '/^(?!10*\b)/', $numbers ) ) {
			$marks['/^10\^\{(-?\d+)\}/'] = '1e$1';
		} elseif ( ! preg_grep( '/\d[.,]?\^\{\d\d\}/', $numbers, PREG_GREP_INVERT ) ) {
			$marks['/(\d)[.,]?\^\{(\d\d)\}/'] = '$1.$2';
		}
		$marks += array(
			'/(\d) ?[x*·] ?10\^\{([-+]?\d+)\}/u'           => '$1e$2',
			'/((?<!\p{L})(?:[mck]?m|ft|к?м))\^\{([23])\}/u' => '$1$2',
			'/\^\{(\d+)\}\//'                              => ' $1/',
			'/\^\{[^}]*\}?|(?<=.)\[[^\]]{1,20}\]|[*†‡]+/u' => ' ',
			'/ +/'                                         => ' ',
			'/^ | $/'                                      => '',
		);
		return (array) preg_grep( '/[\p{L}\p{N}]/u', (array) preg_replace( array_keys( $marks ), $marks, $texts ) );
	}

	/**
	 * Gives a text in lower case. WordPress does not require mbstring.
	 *
	 * @param string $text Any text.
	 */
	public static function lower( string $text ): string {
		return function_exists( 'mb_strtolower' ) ? str_replace( "i\u{307}", 'i', mb_strtolower( $text, 'UTF-8' ) ) : strtolower( $text );
	}

	/**
	 * Gives a key that orders texts as bytes, with `2` before `10`.
	 *
	 * @param string $text Any text.
	 */
	public static function natural( string $text ): string {
		return (string) preg_replace_callback( '/0*(\d+)/', static fn ( array $run ): string => sprintf( '%03d', strlen( $run[1] ) ) . $run[1], self::lower( $text ) );
	}

	/**
	 * Gives each kind of digit, dash, quote and space one form.
	 *
	 * @param string $text A cell's text.
	 */
	private static function characters( string $text ): string {
		$text = mb_substr( trim( $text ), 0, self::LONGEST );
		if ( ! preg_match( '/[^ -~]/', $text ) ) {
			return $text;
		}
		return (string) preg_replace_callback_array(
			array(
				'/[\s\p{Z}]+/u'                       => static fn (): string => ' ',
				'/\p{Cf}/u'                           => static fn (): string => '',
				'/[\p{Pd}～]/u'                        => static fn (): string => '-',
				'/[⁰¹²³⁴-⁹⁻]+/u'                      => static fn ( array $run ): string => '^{' . strtr( $run[0], self::SUPERSCRIPTS ) . '}',
				// The last byte of a digit tells its value. Indic scripts start at 6.
				'/[٠-٩۰-۹０-９๐-๙]/u'                   => static fn ( array $digit ): string => (string) ( ord( $digit[0][-1] ) % 16 ),
				'/[\x{966}-\x{96f}\x{9e6}-\x{9ef}]/u' => static fn ( array $digit ): string => (string) ( ord( $digit[0][-1] ) % 16 - 6 ),
			),
			strtr( $text, self::SIGNS )
		);
	}
}
