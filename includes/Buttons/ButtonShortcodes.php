<?php
/**
 * Buttons as shortcodes, and in table cells.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Buttons;

use Ashlar\Blocks\Shortcodes;
use Ashlar\Blocks\StylesOnDemand;
use Ashlar\Markup\SafeLinks;

/**
 * [ashlar_button], [table_cta] and [table_placeholder].
 */
final class ButtonShortcodes {

	/**
	 * Adds the shortcodes.
	 */
	public static function add_hooks(): void {
		Shortcodes::add( 'ashlar_button', self::button( ... ), 'ashlar/button-with-link' );
		Shortcodes::add( 'table_cta', self::table_cta( ... ) );
		Shortcodes::add( 'table_placeholder', self::table_placeholder( ... ) );

		StylesOnDemand::for_pattern( '/ashlar-table-button|\[table_cta\b/', 'ashlar-button' );
		add_filter( 'render_block_core/table', self::load_button_style( ... ) );
		add_filter( 'render_block_ashlar/table', self::load_button_style( ... ) );
	}

	/**
	 * Loads the button's CSS for a table that has a link shown as one.
	 *
	 * @param mixed $html The block's HTML.
	 */
	private static function load_button_style( mixed $html ): mixed {
		if ( is_string( $html ) && str_contains( $html, 'ashlar-table-button' ) ) {
			wp_enqueue_style( 'ashlar-button' );
		}
		return $html;
	}

	/**
	 * Renders [ashlar_button], as the block Button with Link.
	 *
	 * @param array<string|int, string>|string $given   Its attributes.
	 * @param string|null                      $content Its text, if that is not an attribute.
	 */
	private static function button( array|string $given, ?string $content = '' ): string {
		$given = self::read( (array) $given, 'ashlar_button', '', wp_strip_all_tags( (string) $content ), false );
		if ( '' === $given['url'] || '' === trim( $given['label'] ) ) {
			return Shortcodes::error( __( 'This button needs a “label” and a web, email or phone address as its “url”.', 'ashlar-blocks' ) );
		}
		$style = 'secondary' === $given['style'] ? ' is-style-secondary' : '';
		return Shortcodes::render( 'ashlar/button-with-link', array(), "<div class=\"wp-block-ashlar-button-with-link$style\">" . self::link( $given, '' ) . '</div>' );
	}

	/**
	 * Renders [table_cta].
	 *
	 * @param array<string|int, string>|string $given Its attributes.
	 */
	private static function table_cta( array|string $given ): string {
		wp_enqueue_style( 'ashlar-button' );
		return self::link( self::read( (array) $given, 'table_cta', '#', __( 'Click Here', 'ashlar-blocks' ), true ), ' ashlar-table-button' );
	}

	/**
	 * Renders [table_placeholder]: nothing to see, that holds a column's width.
	 *
	 * @param array<string|int, string>|string $given Its attributes.
	 */
	private static function table_placeholder( array|string $given ): string {
		$width = trim( shortcode_atts( array( 'width' => '100' ), (array) $given, 'table_placeholder' )['width'] );
		if ( ! preg_match( '/^(\d*\.?\d+)\s?(px|em|rem)?$/D', $width, $found ) ) {
			return Shortcodes::error( __( 'The “width” must be a number, or a length in px, em or rem.', 'ashlar-blocks' ) );
		}
		return sprintf( '<span style="display:block;width:%s%s"></span>', $found[1], $found[2] ?? 'px' );
	}

	/**
	 * Reads a button's attributes.
	 *
	 * @param array<string|int, string> $given   The attributes.
	 * @param string                    $tag     The shortcode.
	 * @param string                    $url     The default address, which also stands in for an unsafe one.
	 * @param string                    $label   The default text.
	 * @param bool                      $new_tab Whether a new tab is the default.
	 * @return array{url: string, label: string, style: string, rel: list<string>}
	 */
	private static function read( array $given, string $tag, string $url, string $label, bool $new_tab ): array {
		// A switch can stand alone: [table_cta nofollow].
		$given += array_fill_keys( array_intersect( array_filter( $given, 'is_int', ARRAY_FILTER_USE_KEY ), array( 'newtab', 'nofollow', 'sponsored' ) ), 'true' );
		$values = shortcode_atts(
			array(
				'url'       => $url,
				'label'     => $label,
				'style'     => 'primary',
				'newtab'    => $new_tab,
				'nofollow'  => false,
				'sponsored' => false,
			),
			$given,
			$tag
		);

		$is_on = static fn ( string $token ): bool => filter_var( $values[ 'noopener' === $token ? 'newtab' : $token ], FILTER_VALIDATE_BOOLEAN );
		$safe  = SafeLinks::is_safe( $values['url'] ) ? esc_url( $values['url'] ) : '';
		return array(
			'url'   => '' === $safe ? $url : $safe,
			'label' => '' === trim( $values['label'] ) ? $label : $values['label'],
			'style' => $values['style'],
			'rel'   => array_values( array_filter( array( 'noopener', 'nofollow', 'sponsored' ), $is_on ) ),
		);
	}

	/**
	 * Writes the link, as toolkit/link/link-view.tsx does.
	 *
	 * @param array{url: string, label: string, rel: list<string>} $button What `read` gave.
	 * @param string                                               $more   More classes.
	 */
	private static function link( array $button, string $more ): string {
		return sprintf(
			'<a class="ashlar-button wp-element-button%s" href="%s"%s%s>%s</a>',
			$more,
			$button['url'],
			in_array( 'noopener', $button['rel'], true ) ? ' target="_blank"' : '',
			$button['rel'] ? ' rel="' . implode( ' ', $button['rel'] ) . '"' : '',
			esc_html( $button['label'] )
		);
	}
}
