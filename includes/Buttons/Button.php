<?php
/**
 * A button that a shortcode asks for.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Buttons;

use Ashlar\Markup\SafeLinks;

/**
 * Reads its attributes and writes its link.
 */
final class Button {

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
	public static function read( array $given, string $tag, string $url, string $label, bool $new_tab ): array {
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
	public static function link( array $button, string $more ): string {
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
