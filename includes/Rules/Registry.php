<?php
/**
 * The site's content rules.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

/**
 * Holds declarations, and gives them as checks: plain data that PHP and the editor both evaluate.
 * Their keys are those of `Check` in common/rules/fields.ts, and `callback`. Each carries its finished message, so that only PHP words them.
 *
 * @phpstan-type Check array<string, mixed>
 */
final class Registry {

	/**
	 * What sites have declared, by block.
	 *
	 * @var array<string, list<array<mixed>>>
	 */
	private static array $declarations = array();

	/**
	 * Adds a declaration. A block can have several.
	 *
	 * @param string       $block_name The block.
	 * @param array<mixed> $rules      The declaration.
	 */
	public static function register( string $block_name, array $rules ): bool {
		$fault = Declaration::fault( $block_name, $rules );
		if ( $fault ) {
			/* translators: 1: a block's name, 2: the place of the fault in the declaration, such as fields.email.rules. */
			_doing_it_wrong( 'ashlar_register_rules', esc_html( sprintf( __( 'The rules for “%1$s” were not registered, because “%2$s” is not valid.', 'ashlar-blocks' ), $block_name, $fault ) ), '' );
			return false;
		}
		self::$declarations[ $block_name ][] = $rules;
		return true;
	}

	/**
	 * Gives every check. They are worded now, not when declared, because they name blocks that may
	 * be registered later.
	 *
	 * @return array<string, list<Check>> By block.
	 */
	public static function checks(): array {
		$checks = BuiltIn::checks();
		foreach ( self::$declarations as $block_name => $declarations ) {
			foreach ( $declarations as $rules ) {
				$checks[ $block_name ] = array( ...$checks[ $block_name ] ?? array(), ...Declaration::checks( $rules ) );
			}
		}
		return $checks;
	}
}
