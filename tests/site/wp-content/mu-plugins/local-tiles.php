<?php
/**
 * Plugin Name: Local tiles
 * Description: Keeps the tests' maps off OpenStreetMap's servers.
 *
 * @package Ashlar
 */

add_filter( 'ashlar_map_tile_url', static fn ( $url ) => str_contains( $url, 'openstreetmap.org' ) ? home_url( '/tile.svg?{z}/{x}/{y}' ) : $url, 99 );
