<?php
/**
 * What a broken rule says.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use WP_Block_Type_Registry;

/**
 * Words declared rules. Messages are plain text.
 */
final class Messages {

	/**
	 * Gives a block's title, or its name if the server does not know it.
	 *
	 * @param string $name The block's name.
	 */
	public static function title( string $name ): string {
		$title = WP_Block_Type_Registry::get_instance()->get_registered( $name )?->title;
		return $title ? $title : $name;
	}

	/**
	 * Gives the format that says which item of a list a message is about.
	 */
	public static function item_format(): string {
		/* translators: 1: an item's position in a list, 2: what is wrong with it. */
		return __( 'Item %1$d: %2$s', 'ashlar-blocks' );
	}

	/**
	 * Words a field rule.
	 *
	 * @param string       $label The field's label.
	 * @param array<mixed> $check The rule.
	 */
	public static function field( string $label, array $check ): string {
		$min = $check['min'] ?? null;
		$max = $check['max'] ?? null;
		// phpcs:disable WordPress.WP.I18n.MissingTranslatorsComment -- The sniff does not look into a match.
		return match ( $check['test'] ) {
			/* translators: %s: a field's label. */
			'required' => sprintf( __( '%s is required.', 'ashlar-blocks' ), $label ),
			/* translators: %s: a field's label. */
			'email' => sprintf( __( '%s must be an email address.', 'ashlar-blocks' ), $label ),
			/* translators: %s: a field's label. */
			'url' => sprintf( __( '%s must be a web address.', 'ashlar-blocks' ), $label ),
			/* translators: 1: a field's label, 2: a list of values. */
			'one_of' => sprintf( __( '%1$s must be one of: %2$s.', 'ashlar-blocks' ), $label, implode( ', ', array_map( static fn ( mixed $value ): string => is_string( $value ) ? $value : (string) wp_json_encode( $value ), $check['choices'] ) ) ),
			/* translators: 1: a field's label, 2: an amount, such as "at least 2" or "between 2 and 5". */
			'range' => sprintf( __( '%1$s must be %2$s.', 'ashlar-blocks' ), $label, self::amount( $min, $max ) ),
			/* translators: 1: a field's label, 2: an amount, such as "at least 2" or "between 2 and 5". */
			default => sprintf( _n( '%1$s must have %2$s character.', '%1$s must have %2$s characters.', $max ?? $min, 'ashlar-blocks' ), $label, self::amount( $min ? $min : null, $max ) ),
		};
		// phpcs:enable
	}

	/**
	 * Words a child rule.
	 *
	 * @param string|null $block The children's block, or null for any.
	 * @param int         $min   The fewest.
	 * @param int|null    $max   The most.
	 */
	public static function children( ?string $block, int $min, ?int $max ): string {
		$amount = self::amount( $min ? $min : null, $max );
		return $block
			/* translators: 1: an amount, such as "at least 2" or "between 2 and 5", 2: a block's title. */
			? sprintf( _n( 'It must hold %1$s “%2$s” block.', 'It must hold %1$s “%2$s” blocks.', $max ?? $min, 'ashlar-blocks' ), $amount, self::title( $block ) )
			/* translators: %s: an amount, such as "at least 2" or "between 2 and 5". */
			: sprintf( _n( 'It must hold %s block.', 'It must hold %s blocks.', $max ?? $min, 'ashlar-blocks' ), $amount );
	}

	/**
	 * Words bounds.
	 *
	 * @param int|float|null $min The least.
	 * @param int|float|null $max The most.
	 */
	private static function amount( int|float|null $min, int|float|null $max ): string {
		if ( null === $min || null === $max ) {
			/* translators: %s: a number. */
			return null === $max ? sprintf( __( 'at least %s', 'ashlar-blocks' ), $min ?? 0 ) : sprintf( __( 'at most %s', 'ashlar-blocks' ), $max );
		}
		if ( $min < $max ) {
			/* translators: 1: the lowest number, 2: the highest. */
			return sprintf( __( 'between %1$s and %2$s', 'ashlar-blocks' ), $min, $max );
		}
		/* translators: %s: a number. */
		return sprintf( __( 'exactly %s', 'ashlar-blocks' ), $max );
	}
}
