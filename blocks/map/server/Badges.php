<?php
/**
 * What stands for an entry, in the list and on the map.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use const Ashlar\PLUGIN_DIR;

/**
 * Draws the badges of one map, in the order of its list. Mirrors blocks/map/editor/badges.ts.
 */
final class Badges {

	/**
	 * Each further color has other corners, so that color is never the only difference. A bit is a square corner.
	 */
	private const CORNERS = array( 0, 15, 5, 3, 12, 10, 9, 6, 1, 2, 4, 8, 7, 11, 13, 14 );

	/**
	 * The colors so far, each with its turn.
	 *
	 * @var array<string, int>
	 */
	private array $colors = array();

	/**
	 * The places so far.
	 *
	 * @var int
	 */
	private int $places = 0;

	/**
	 * The routes and areas so far.
	 *
	 * @var int
	 */
	private int $shapes = 0;

	/**
	 * Starts a map.
	 *
	 * @param bool $is_numbered Whether a place without a symbol has its number, and not a dot.
	 */
	public function __construct( private readonly bool $is_numbered ) {}

	/**
	 * Draws the next place's badge.
	 *
	 * @param string $color  Its color, as saved.
	 * @param string $symbol Its symbol, as saved.
	 * @param string $image  The element of its own image, if it has one.
	 */
	public function place( string $color, string $symbol, string $image ): string {
		static $paths = null;
		$paths      ??= (array) wp_json_file_decode( PLUGIN_DIR . '/build/map/icons.json' );

		++$this->places;
		return $this->badge(
			$color,
			match ( true ) {
				'' !== $image => $image,
				isset( $paths[ $symbol ] ) => "<svg viewBox=\"0 0 24 24\"><path d=\"{$paths[ $symbol ]}\"/></svg>",
				'number' === $symbol, $this->is_numbered && 'dot' !== $symbol => (string) $this->places,
				default => '',
			}
		);
	}

	/**
	 * Draws the next route's or area's badge, which has a letter: A to Z, and then AA.
	 *
	 * @param string $color Its color, as saved.
	 */
	public function shape( string $color ): string {
		$turn = $this->shapes++;
		return $this->badge( $color, ( $turn < 26 ? '' : chr( 64 + intdiv( $turn, 26 ) % 27 ) ) . chr( 65 + $turn % 26 ) );
	}

	/**
	 * Draws a badge.
	 *
	 * @param string $color   Its color, as saved.
	 * @param string $content Its HTML.
	 */
	private function badge( string $color, string $content ): string {
		$color = SavedPlace::color( $color ) ?? '';
		$bits  = self::CORNERS[ ( $this->colors[ $color ] ??= count( $this->colors ) ) % count( self::CORNERS ) ];
		$style = array_filter(
			array(
				'' === $color ? '' : '--ashlar-map-marker:' . ( '#' === $color[0] ? $color : "var(--wp--preset--color--$color)" ),
				$bits ? 'border-radius:' . implode( ' ', array_map( static fn ( int $bit ): string => $bits & $bit ? '3px' : '15px', array( 1, 2, 4, 8 ) ) ) : '',
			)
		);
		return '<span class="wp-block-ashlar-map__badge" aria-hidden="true"' . ( $style ? ' style="' . esc_attr( implode( ';', $style ) ) . '"' : '' ) . ">$content</span>";
	}
}
