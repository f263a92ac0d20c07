<?php
/**
 * Constants that WordPress defines while it runs, and that its stubs therefore lack. For PHPStan.
 *
 * @package Ashlar
 */

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- They are WordPress's.
define( 'ABSPATH', './' );
