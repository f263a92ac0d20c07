<?php
/**
 * Where bound values go in what save.tsx writes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

defined( 'ABSPATH' ) || exit;

return new BoundMap();
