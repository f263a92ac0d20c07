<?php
/**
 * Tables with shortcodes in their cells.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

use Ashlar\Limits\Allowance;
use Ashlar\Table\Grid;

/**
 * Reads a table's rows again once its shortcodes have become values, which is after its block is rendered.
 */
final class AfterShortcodes {

	/**
	 * The settings of the tables that are waiting, by their `data-wp-key`.
	 *
	 * @var array<string, Options>
	 */
	private static array $waiting = array();

	/**
	 * Has a table read again.
	 *
	 * @param string  $key     Its `data-wp-key`.
	 * @param Options $options Its settings.
	 */
	public static function expect( string $key, Options $options ): void {
		self::$waiting[ $key ] = $options;
		foreach ( array( 'the_content', 'widget_block_content' ) as $hook ) {
			add_filter( $hook, array( self::class, 'read_waiting' ), 12 );
		}
	}

	/**
	 * Reads the tables that have waited.
	 *
	 * @param mixed $content A post's or widget's HTML.
	 */
	public static function read_waiting( mixed $content ): mixed {
		if ( ! is_string( $content ) || ! self::$waiting ) {
			return $content;
		}
		$parts = (array) preg_split( '/(?<=data-wp-key=")(?=ashlar-)/', $content );
		foreach ( $parts as $index => $part ) {
			$part = (string) $part;
			$key  = (string) strstr( $part, '"', true );
			if ( isset( self::$waiting[ $key ] ) && str_contains( $part, '</tbody>' ) && ! Grid::is_too_long( $part ) ) {
				$parts[ $index ] = Allowance::spend( strlen( $part ), static fn (): string => self::read( $part, self::$waiting[ $key ] ) ) ?? $part;
				unset( self::$waiting[ $key ] );
			}
		}
		return $parts ? implode( '', $parts ) : $content;
	}

	/**
	 * Reads one.
	 *
	 * @param string  $html    The HTML from the table on.
	 * @param Options $options Its settings.
	 */
	private static function read( string $html, Options $options ): string {
		$html = ( new Rows( FirstPage::unmark( $html ), $options ) )->html;
		return FirstPage::mark( $html, $options->page_size ) ?? $html;
	}
}
