<?php
/**
 * The shortcode of Button with Link.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\ButtonWithLink;

use Ashlar\Blocks\Shortcodes;
use Ashlar\Buttons\Button;
use Ashlar\Feature;

/**
 * [ashlar_button].
 */
final class ButtonShortcode implements Feature {

	/**
	 * Adds the shortcode.
	 */
	public static function add_hooks(): void {
		Shortcodes::add( 'ashlar_button', self::button( ... ), 'ashlar/button-with-link' );
	}

	/**
	 * Renders [ashlar_button], as the block Button with Link.
	 *
	 * @param array<string|int, string>|string $given   Its attributes.
	 * @param string|null                      $content Its text, if that is not an attribute.
	 */
	private static function button( array|string $given, ?string $content = '' ): string {
		$given = Button::read( (array) $given, 'ashlar_button', '', wp_strip_all_tags( (string) $content ), false );
		if ( '' === $given['url'] || '' === trim( $given['label'] ) ) {
			return Shortcodes::error( __( 'This button needs a “label” and a web, email or phone address as its “url”.', 'ashlar-blocks' ) );
		}
		$style = 'secondary' === $given['style'] ? ' is-style-secondary' : '';
		return Shortcodes::render( 'ashlar/button-with-link', array(), "<div class=\"wp-block-ashlar-button-with-link$style\">" . Button::link( $given, '' ) . '</div>' );
	}
}
