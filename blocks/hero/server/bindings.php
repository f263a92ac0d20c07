<?php
/**
 * Where bound values go in what save.tsx writes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Hero;

use Ashlar\Bindings\Group;
use Ashlar\Bindings\Image;
use Ashlar\Bindings\Links;
use Ashlar\Bindings\Text;

defined( 'ABSPATH' ) || exit;

return new Group(
	'wp-block-ashlar-hero',
	array(
		new Group(
			'wp-block-ashlar-hero__body',
			array( ...Text::all( 'wp-block-ashlar-hero', 'heading', 'text' ), new Links( 'wp-block-ashlar-hero__buttons', 'buttons', 2 ) )
		),
		new Image( 'wp-block-ashlar-hero__image', 'full' ),
	)
);
