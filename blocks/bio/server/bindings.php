<?php
/**
 * Where bound values go in what save.tsx writes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Bio;

use Ashlar\Bindings\Group;
use Ashlar\Bindings\Image;
use Ashlar\Bindings\Links;
use Ashlar\Bindings\Text;

defined( 'ABSPATH' ) || exit;

return new Group(
	'wp-block-ashlar-bio',
	array(
		new Image( 'wp-block-ashlar-bio__portrait', 'medium' ),
		new Group(
			'wp-block-ashlar-bio__body',
			array( ...Text::all( 'wp-block-ashlar-bio', 'name', 'role', 'text' ), new Links( 'wp-block-ashlar-bio__links', 'links' ) )
		),
	)
);
