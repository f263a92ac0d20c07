<?php
/**
 * Where bound values go in what save.tsx writes.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\ButtonWithLink;

use Ashlar\Bindings\Link;

defined( 'ABSPATH' ) || exit;

return new Link(
	'wp-block-ashlar-button-with-link',
	'',
	// As button-styling.ts, for a button that was styled and saved empty.
	static function ( array $attributes ): array {
		$look = ashlar_block_style( $attributes )->to_array( 'text', 'background', 'gradient', 'border', 'padding', 'font_size', 'font_family', 'line_height' );
		$type = wp_array_slice_assoc( (array) ( $attributes['style']['typography'] ?? array() ), array( 'fontWeight', 'fontStyle', 'textTransform', 'letterSpacing' ) );
		$more = wp_style_engine_get_styles( array( 'typography' => array_map( 'strval', array_filter( $type, 'is_scalar' ) ) ) ) + array( 'css' => '' );
		return array_filter(
			array(
				'class' => trim( Link::BUTTON . ' ' . ( $look['class'] ?? '' ) ),
				'style' => ( $look['style'] ?? '' ) . $more['css'],
			)
		);
	}
);
