<?php
/**
 * The checks that every site has.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Settings\Settings;

use const Ashlar\PLUGIN_DIR;

/**
 * They are warnings unless the site says otherwise, so that installing the plugin stops nobody.
 *
 * @phpstan-import-type Check from Registry
 */
final class BuiltIn {

	/**
	 * Gives how much a built-in check counts on this site.
	 *
	 * @param string $name Its name in the setting `checks`.
	 * @return string `warning`, `error` or `off`.
	 */
	public static function severity( string $name ): string {
		return Settings::get( 'checks' )[ $name ] ?? 'warning';
	}

	/**
	 * Gives the checks that are on.
	 *
	 * @return array<string, list<Check>> By block.
	 */
	public static function checks(): array {
		$checks = array();
		foreach ( self::definitions() as $block => $kinds ) {
			foreach ( $kinds as $name => $definitions ) {
				$severity = self::severity( $name );
				foreach ( 'off' === $severity ? array() : $definitions as $definition ) {
					$checks[ $block ][] = array( 'severity' => $severity ) + $definition;
				}
			}
		}
		return $checks;
	}

	/**
	 * Lists those of core's blocks, and what each of ours has in its server/checks.php.
	 *
	 * @return array<string, array<string, list<Check>>> By block, then by name in the setting.
	 */
	private static function definitions(): array {
		$definitions = array(
			'core/table'   => array(
				'table' => array(
					Define::present( 'caption', __( 'The table has no caption.', 'ashlar-blocks' ), 'body.*.cells.*.content' ),
					Define::present( 'head', __( 'The table has no headers.', 'ashlar-blocks' ), 'body.*.cells.*.content', array( 'body.0.cells.0.tag', 'th' ) ),
				),
			),
			'core/image'   => array( 'alt' => Define::alt( 'alt', 'url', 'isDecorative' ) ),
			'core/button'  => array( 'link' => Define::button( array( 'tagName', 'button' ) ) ),
			'core/heading' => array( 'heading' => Define::heading( 'content' ) ),
		);
		foreach ( array_keys( require PLUGIN_DIR . '/build/blocks-manifest.php' ) as $folder ) {
			$file = PLUGIN_DIR . "/blocks/$folder/server/checks.php";
			if ( is_file( $file ) ) {
				$definitions[ "ashlar/$folder" ] = require $file;
			}
		}
		return $definitions;
	}
}
