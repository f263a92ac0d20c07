<?php
/**
 * Styles Ashlar Blocks from a theme.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

// A stylesheet for one block.
add_action(
	'init',
	static function (): void {
		wp_enqueue_block_style(
			'ashlar/bio',
			array(
				'handle' => 'example-bio',
				'src'    => get_stylesheet_directory_uri() . '/bio.css',
				'path'   => get_stylesheet_directory() . '/bio.css',
			)
		);
	}
);

// Remove one style, replace another's CSS, and add a third.
add_filter(
	'ashlar_block_styles',
	static function ( array $styles ): array {
		unset( $styles['core/quote']['fancy-quote'] );
		$styles['core/paragraph']['lead']     = array(
			'label'        => __( 'Lead', 'ashlar-blocks' ),
			'inline_style' => '.is-style-lead { font-weight: 700; }',
		);
		$styles['core/heading']['underlined'] = array(
			'label'        => __( 'Underlined', 'ashlar-blocks' ),
			'inline_style' => '.is-style-underlined { text-decoration: underline; }',
		);
		return $styles;
	}
);

// Margin but no padding on paragraphs.
add_filter(
	'ashlar_block_controls',
	static function ( array $controls ): array {
		$controls['core/paragraph'] = array(
			'spacing.margin'  => true,
			'spacing.padding' => false,
		);
		return $controls;
	}
);
