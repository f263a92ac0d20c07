<?php
/**
 * The shapes of built-in checks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

/**
 * What a block's server/checks.php is written with.
 *
 * @phpstan-import-type Check from Registry
 */
final class Define {

	/**
	 * Requires a field that no block binding fills.
	 *
	 * @param string       $field   Its path.
	 * @param string       $message What is said when it is empty.
	 * @param string       $when    A field that has to have a value for the check to apply. A `*` beyond those of `$field` stands for any item.
	 * @param array<mixed> $unless  A field, and its value at which the check does not.
	 * @return Check
	 */
	public static function present( string $field, string $message, string $when = '', array $unless = array() ): array {
		return array_filter( compact( 'field', 'message', 'when', 'unless' ) ) + array( 'test' => 'present' );
	}

	/**
	 * Requires a switch to be on.
	 *
	 * @param string       $field   Its path.
	 * @param string       $message What is said when it is off.
	 * @param string       $when    As for `present`.
	 * @param array<mixed> $unless  As for `present`.
	 * @return Check
	 */
	public static function on( string $field, string $message, string $when, array $unless = array() ): array {
		return array(
			'test'    => 'one_of',
			'choices' => array( true ),
		) + self::present( $field, $message, $when, $unless );
	}

	/**
	 * Requires alternative text. The defaults are how our blocks store an image.
	 *
	 * @param string $alt        The text's path.
	 * @param string $url        The image's.
	 * @param string $decorative That of the switch which excuses it.
	 * @return list<Check>
	 */
	public static function alt( string $alt = 'imageAlt', string $url = 'imageUrl', string $decorative = 'imageIsDecorative' ): array {
		return array( self::present( $alt, __( 'The image needs alternative text, unless it is marked as decorative.', 'ashlar-blocks' ), $url, array( $decorative, true ) ) );
	}

	/**
	 * Requires a button's `text` and `url`.
	 *
	 * @param array<mixed> $unless A field, and its value at which it needs no address.
	 * @return list<Check>
	 */
	public static function button( array $unless = array() ): array {
		return array(
			self::present( 'text', __( 'The button or link has no text.', 'ashlar-blocks' ) ),
			self::present( 'url', __( 'The button or link leads nowhere.', 'ashlar-blocks' ), '', $unless ),
		);
	}

	/**
	 * Requires an optional link that has been begun to be finished.
	 *
	 * @param string $text The path of its text.
	 * @param string $url  That of its address.
	 * @return list<Check>
	 */
	public static function link( string $text, string $url ): array {
		list( $needs_text, $needs_url ) = array_column( self::button(), 'message' );
		return array( self::present( $text, $needs_text, $url ), self::present( $url, $needs_url, $text ) );
	}

	/**
	 * Requires the attribute `level` to skip none.
	 *
	 * @param string $text The path of the heading's text.
	 * @return list<Check>
	 */
	public static function heading( string $text ): array {
		return array( array( 'test' => 'heading' ) + self::present( 'level', __( 'The heading skips a level. Make it at most one level below the heading before it.', 'ashlar-blocks' ), $text ) );
	}
}
