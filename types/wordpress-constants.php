<?php
/**
 * Constants that WordPress defines while it runs, and that its stubs therefore lack. For PHPStan.
 *
 * @package Ashlar
 */

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- They are WordPress's.
define( 'ABSPATH', './' );
define( 'MINUTE_IN_SECONDS', 60 );
define( 'HOUR_IN_SECONDS', 3600 );
define( 'WEEK_IN_SECONDS', 604800 );
define( 'KB_IN_BYTES', 1024 );
define( 'MB_IN_BYTES', 1048576 );
define( 'OBJECT', 'OBJECT' );
define( 'DAY_IN_SECONDS', 86400 );
