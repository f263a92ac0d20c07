<?php
/**
 * The newest good copy of a source.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

use Ashlar\Limits\Budget;

/**
 * Three options that are not autoloaded: the state, the cells, and the places that use them. They are apart so
 * that saving a post cannot undo a refresh, and a page whose snapshot is current need not load the cells.
 *
 * @phpstan-type State array{source: mixed, tried: int, worked: int, version: string, bytes: int, head: string, failure: array{string, string}|null, wanted: int}
 * @phpstan-type Places array<int, array{user: int, interval: int}>
 */
final class Copy {

	private const STATE  = 'ashlar_source_state_';
	private const CELLS  = 'ashlar_source_cells_';
	private const PLACES = 'ashlar_source_places_';

	/**
	 * Names a copy, which need not exist.
	 *
	 * @param string $key Its source's key.
	 */
	public function __construct( private readonly string $key ) {}

	/**
	 * Lists the site's copies.
	 *
	 * @return list<self>
	 */
	public static function all(): array {
		global $wpdb;
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- There is no API that finds options by name.
		$names = $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( self::STATE ) . '%' ) );
		return array_values( array_map( static fn ( string $name ): self => new self( substr( $name, strlen( self::STATE ) ) ), $names ) );
	}

	/**
	 * Gives when it was last tried, last worked, and was last wanted by a post or an editor.
	 *
	 * @return State
	 */
	public function state(): array {
		$stored = get_option( self::STATE . $this->key );
		$stored = is_array( $stored ) ? $stored : array();
		return array(
			'source'  => $stored['source'] ?? null,
			'tried'   => $stored['tried'] ?? 0,
			'worked'  => $stored['worked'] ?? 0,
			'version' => $stored['version'] ?? '',
			'bytes'   => $stored['bytes'] ?? 0,
			'head'    => $stored['head'] ?? '',
			'failure' => $stored['failure'] ?? null,
			'wanted'  => $stored['wanted'] ?? 0,
		);
	}

	/**
	 * Changes some of the state.
	 *
	 * @param array<string, mixed> $change The new values.
	 */
	public function note( array $change ): void {
		update_option( self::STATE . $this->key, $change + $this->state(), false );
	}

	/**
	 * Tells whether it has other data than a post's snapshot, and was not read before that.
	 *
	 * @param Source $source The block's attribute.
	 */
	public function is_newer_than( Source $source ): bool {
		$state = $this->state();
		return $state['worked'] && $state['version'] !== $source->version && $state['worked'] >= $source->time;
	}

	/**
	 * Gives the cells as HTML, row by row. It throws `TooComplex` if there is no room for them.
	 *
	 * @return list<list<string>>
	 */
	public function cells(): array {
		Budget::check( 4 * $this->state()['bytes'] );
		$json = get_option( self::CELLS . $this->key );
		if ( ! is_string( $json ) ) {
			return array();
		}
		Budget::check( strlen( $json ) + 400 * substr_count( $json, '"],["' ) + 64 * substr_count( $json, '","' ) );
		return json_decode( $json, true ) ?? array();
	}

	/**
	 * Keeps the cells that have just been read.
	 *
	 * @param string[][] $cells The cells.
	 * @throws Failure If the database does not take them.
	 */
	public function keep( array $cells ): void {
		$json = (string) wp_json_encode( $cells, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
		Budget::check( 6 * strlen( $json ) );
		if ( get_option( self::CELLS . $this->key ) !== $json && ! update_option( self::CELLS . $this->key, $json, false ) ) {
			throw new Failure( 'server' );
		}
		$this->note(
			array(
				'worked'  => time(),
				'version' => substr( hash( 'sha256', $json ), 0, 16 ),
				'bytes'   => strlen( $json ),
				'head'    => self::name_row( $cells[0] ),
				'failure' => null,
			)
		);
	}

	/**
	 * Tells whether new cells have a title or the like above what has been the first row. Tables would show that as their header.
	 *
	 * @param string[][] $cells The cells.
	 */
	public function has_lines_above_head( array $cells ): bool {
		$top    = array_slice( $cells, 0, 10 );
		$row    = array_search( $this->state()['head'], array_map( self::name_row( ... ), $top ), true );
		$filled = static fn ( array $values ): int => count( array_diff( $values, array( '' ) ) );
		return $row && $filled( $top[0] ) < $filled( $top[ $row ] );
	}

	/**
	 * Names a row by its values.
	 *
	 * @param string[] $row The row.
	 */
	private static function name_row( array $row ): string {
		return md5( implode( "\n", array_diff( $row, array( '' ) ) ) );
	}

	/**
	 * Gives who put it in each post and how often it is wanted there, by the post's id.
	 *
	 * @return Places
	 */
	public function places(): array {
		$stored = get_option( self::PLACES . $this->key );
		return is_array( $stored ) ? $stored : array();
	}

	/**
	 * Replaces the places.
	 *
	 * @param array $places The new ones.
	 * @phpstan-param Places $places
	 */
	public function set_places( array $places ): void {
		update_option( self::PLACES . $this->key, $places, false );
	}

	/**
	 * Lets go of what has been loaded. One request can go through many copies.
	 */
	public function release(): void {
		wp_cache_delete( self::CELLS . $this->key, 'options' );
	}

	/**
	 * Deletes it.
	 */
	public function delete(): void {
		foreach ( array( self::CELLS, self::PLACES, self::STATE ) as $prefix ) {
			delete_option( $prefix . $this->key );
		}
	}
}
