<?php
/**
 * Where bound values go in what save.tsx writes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\ImageWithText;

use Ashlar\Bindings\Group;
use Ashlar\Bindings\Image;
use Ashlar\Bindings\Link;
use Ashlar\Bindings\Text;

defined( 'ABSPATH' ) || exit;

return new Group(
	'wp-block-ashlar-image-with-text',
	array(
		new Image( 'wp-block-ashlar-image-with-text__image' ),
		new Group(
			'wp-block-ashlar-image-with-text__body',
			array( ...Text::all( 'wp-block-ashlar-image-with-text', 'heading', 'text' ), new Link( 'wp-block-ashlar-image-with-text__more', 'link' ) )
		),
	)
);
