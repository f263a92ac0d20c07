<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\ButtonWithLink;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'link' => Define::button(),
);
