<?php
/**
 * What the settings are.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Settings;

/**
 * The JSON Schema of each setting. docs/settings.md says what they do.
 */
final class Schema {

	/**
	 * The constant that overrides `google_maps_key`.
	 */
	public const KEY_CONSTANT = 'ASHLAR_GOOGLE_MAPS_KEY';

	private const OFF = array(
		'type'    => 'boolean',
		'default' => false,
	);

	private const KEY = array(
		'type'    => 'string',
		'pattern' => '^[\w-]*$',
		'default' => '',
	);

	private const SEVERITY = array(
		'type' => 'string',
		'enum' => array( 'warning', 'error', 'off' ),
	);

	public const PROPERTIES = array(
		'hidden_blocks'           => array(
			'type'    => 'array',
			'items'   => array( 'type' => 'string' ),
			'default' => array(),
		),
		'disabled_extensions'     => array(
			'type'    => 'array',
			'items'   => array(
				'type' => 'string',
				'enum' => array( 'table', 'quote', 'paragraph', 'button', 'image' ),
			),
			'default' => array(),
		),
		'replace_rounded'         => self::OFF,
		'brand_lock'              => self::OFF,
		'checks'                  => array(
			'type'                 => 'object',
			'properties'           => array(
				'table'   => self::SEVERITY,
				'alt'     => self::SEVERITY,
				'link'    => self::SEVERITY,
				'heading' => self::SEVERITY,
				'marker'  => self::SEVERITY,
				'file'    => self::SEVERITY,
				'target'  => self::SEVERITY,
			),
			'additionalProperties' => false,
			'default'              => array(
				'table'   => 'warning',
				'alt'     => 'warning',
				'link'    => 'warning',
				'heading' => 'warning',
				'marker'  => 'warning',
				'file'    => 'warning',
				'target'  => 'warning',
			),
		),
		'structured_editors_only' => self::OFF,
		'table_source_hosts'      => array(
			'type'    => 'array',
			'items'   => array(
				'type'    => 'string',
				// A wildcard needs two labels after it, or it would allow all of .com.
				'pattern' => '^(\*\.[a-z0-9-]+\.)?[a-z0-9-]+(\.[a-z0-9-]+)*(:[0-9]{1,5})?$',
			),
			'default' => array(),
		),
		'map_provider'            => array(
			'type'    => 'string',
			'enum'    => array( 'osm', 'google' ),
			'default' => 'osm',
		),
		'map_tile_url'            => array(
			'type'    => 'string',
			// Leaflet throws on any other placeholder.
			'pattern' => '^$|^(?=.*\{z\})(?=.*\{x\})(?=.*\{-?y\})https?://(\{([srxyz]|-y)\}|[^\s{}])+$',
			'default' => '',
		),
		'map_attribution'         => array(
			'type'    => 'string',
			'default' => '',
		),
		'map_max_zoom'            => array(
			'type'    => 'integer',
			'minimum' => 1,
			'maximum' => 21,
			'default' => 19,
		),
		'map_ask_first'           => self::OFF,
		'google_maps_key'         => self::KEY,
		'geocoder'                => array(
			'type'    => 'string',
			'enum'    => array( 'photon', 'nominatim', 'google' ),
			'default' => 'photon',
		),
		'geocoder_url'            => array(
			'type'    => 'string',
			'pattern' => '^$|^https?://\S+$',
			'default' => '',
		),
		'google_geocoding_key'    => self::KEY,
	);
}
