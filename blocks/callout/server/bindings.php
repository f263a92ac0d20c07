<?php
/**
 * Where bound values go in what save.tsx writes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Callout;

use Ashlar\Bindings\Group;
use Ashlar\Bindings\Text;

defined( 'ABSPATH' ) || exit;

return new Group( 'wp-block-ashlar-callout', Text::all( 'wp-block-ashlar-callout', 'heading', 'subheading', 'text' ) );
