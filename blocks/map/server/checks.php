<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'marker' => array( Define::present( 'markers.*.title', __( 'The marker has no title.', 'ashlar-blocks' ) ) ),
);
