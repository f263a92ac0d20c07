<?php
/**
 * The plugin's one option.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Settings;

use Ashlar\Feature;

use const Ashlar\PLUGIN_FILE;

/**
 * Reads and registers `ashlar_settings`. A value that is missing or invalid is its default.
 */
final class Settings implements Feature {

	public const OPTION = 'ashlar_settings';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		register_activation_hook( PLUGIN_FILE, self::create( ... ) );
		add_action( 'admin_init', self::create( ... ) );
		add_action( 'admin_init', self::register( ... ) );
		add_action( 'rest_api_init', self::register( ... ) );
		add_filter( 'rest_pre_get_setting', static fn ( mixed $value, string $name ): mixed => self::OPTION === $name ? self::all() : $value, 10, 2 );
	}

	/**
	 * Reads one setting.
	 *
	 * @param string $name Its name in the schema.
	 */
	public static function get( string $name ): mixed {
		$stored = get_option( self::OPTION );
		return self::clean( $name, is_array( $stored ) ? $stored[ $name ] ?? null : null );
	}

	/**
	 * Reads every setting.
	 *
	 * @return array<string, mixed>
	 */
	public static function all(): array {
		return self::sanitize( get_option( self::OPTION ) );
	}

	/**
	 * Stores the option with those that WordPress loads anyway. Looking for a missing one costs a query.
	 */
	private static function create(): void {
		add_option( self::OPTION, array(), '', true );
	}

	/**
	 * Offers the option at /wp/v2/settings, which only administrators can use.
	 */
	private static function register(): void {
		register_setting(
			'ashlar',
			self::OPTION,
			array(
				'type'              => 'object',
				'sanitize_callback' => self::sanitize( ... ),
				'show_in_rest'      => array( 'schema' => array( 'properties' => Schema::PROPERTIES ) ),
			)
		);
	}

	/**
	 * Gives a whole, valid set of settings.
	 *
	 * @param mixed $values Any value of the option.
	 * @return array<string, mixed>
	 */
	private static function sanitize( mixed $values ): array {
		$clean = array();
		foreach ( array_keys( Schema::PROPERTIES ) as $name ) {
			$clean[ $name ] = self::clean( $name, is_array( $values ) ? $values[ $name ] ?? null : null );
		}
		return $clean;
	}

	/**
	 * Gives a setting's value if it is valid, and else its default.
	 *
	 * @param string $name  The setting.
	 * @param mixed  $value Its stored value.
	 */
	private static function clean( string $name, mixed $value ): mixed {
		$schema = Schema::PROPERTIES[ $name ];
		// The validator translates its complaints, so it is spared the usual case of nothing stored.
		return null !== $value && true === rest_validate_value_from_schema( $value, $schema )
			? rest_sanitize_value_from_schema( $value, $schema )
			: $schema['default'];
	}
}
