<?php
/**
 * The Callout, as a block and as a shortcode.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Callout;

use Ashlar\Blocks\Shortcodes;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use Ashlar\Reader\Attributes;
use WP_HTML_Tag_Processor;

/**
 * One renderer for both. The saved HTML holds the texts, and is what shows without the plugin.
 */
final class Callout implements Feature {

	/**
	 * Adds the shortcode.
	 */
	public static function add_hooks(): void {
		Shortcodes::add( 'ashlar_callout', self::shortcode( ... ), 'ashlar/callout' );
	}

	/**
	 * Renders the block.
	 *
	 * @param array<string, mixed> $attributes The attributes of its comment.
	 * @param string               $saved      Its saved HTML.
	 * @param array<string, mixed> $parsed     The parsed block.
	 */
	public static function render( array $attributes, string $saved, array $parsed ): string {
		return Allowance::limit( static fn (): string => self::rewrite( $saved, $attributes ) )( $saved, $parsed );
	}

	/**
	 * Writes the block anew around its saved texts.
	 *
	 * @param string               $saved      Its saved HTML.
	 * @param array<string, mixed> $attributes The attributes of its comment.
	 */
	private static function rewrite( string $saved, array $attributes ): string {
		$block = array(
			'blockName' => 'ashlar/callout',
			'innerHTML' => $saved,
		);
		$texts = new Attributes( $block, array( 'heading', 'subheading', 'text' ) );
		if ( $texts->unreadable ) {
			return $saved;
		}

		$picked = $attributes['style']['ashlar']['accent'] ?? null;
		$accent = ashlar_block_style( array( 'style' => array( 'color' => array( 'text' => is_string( $picked ) ? $picked : $attributes['accentColor'] ?? null ) ) ) );
		$parts  = self::parts( $texts->values, (int) ( $attributes['level'] ?? 2 ), $accent->to_array( 'text' ) );
		$box    = ashlar_block_style( $attributes )->to_array( 'text', 'background', 'gradient' );
		if ( $accent->get( 'text' ) ) {
			$box['style'] = ( $box['style'] ?? '' ) . '--ashlar-callout-' . $accent->get( 'text' )->css;
		}

		// On 6.8 the anchor is only in the saved HTML.
		$tags = new WP_HTML_Tag_Processor( $saved );
		if ( empty( $attributes['anchor'] ) && $tags->next_tag() && is_string( $tags->get_attribute( 'id' ) ) ) {
			$box['id'] = $tags->get_attribute( 'id' );
		}
		return '' === $parts ? '' : '<div ' . get_block_wrapper_attributes( $box ) . ">$parts</div>";
	}

	/**
	 * Writes the parts that are not empty, as blocks/callout/save.tsx does.
	 *
	 * @param array<string, mixed>                  $texts  The HTML of heading, subheading and text.
	 * @param int                                   $level  The heading's level.
	 * @param array{class?: string, style?: string} $accent For the heading.
	 */
	private static function parts( array $texts, int $level, array $accent = array() ): string {
		$html = '';
		foreach ( array_filter( $texts, static fn ( string $text ): bool => '' !== trim( $text ) ) as $name => $text ) {
			$own   = 'heading' === $name ? $accent : array();
			$tag   = 'heading' === $name && $level >= 1 && $level <= 6 ? "h$level" : 'p';
			$style = isset( $own['style'] ) ? ' style="' . esc_attr( $own['style'] ) . '"' : '';
			$html .= "<$tag class=\"" . esc_attr( trim( "wp-block-ashlar-callout__$name " . ( $own['class'] ?? '' ) ) ) . "\"$style>$text</$tag>";
		}
		return $html;
	}

	/**
	 * Renders [ashlar_callout].
	 *
	 * @param array<string, string>|string $given   Its attributes, which are text.
	 * @param string|null                  $content Its text, which can have formats and links.
	 */
	private static function shortcode( array|string $given, ?string $content = '' ): string {
		$texts = array_map( 'esc_html', shortcode_atts( array_fill_keys( array( 'heading', 'subheading' ), '' ), (array) $given, 'ashlar_callout' ) );

		// WordPress has made paragraphs of the text by now, and the callout's text is a single one.
		$inline        = wp_array_slice_assoc( wp_kses_allowed_html( 'post' ), array( 'a', 'b', 'br', 'code', 'em', 'i', 'img', 'kbd', 'mark', 's', 'span', 'strong', 'sub', 'sup' ) );
		$paragraphs    = array_map( static fn ( string $paragraph ): string => trim( wp_kses( $paragraph, $inline ) ), explode( '</p>', (string) $content ) );
		$texts['text'] = implode( '<br><br>', array_diff( $paragraphs, array( '' ) ) );

		return Shortcodes::render( 'ashlar/callout', array(), '<div class="wp-block-ashlar-callout">' . self::parts( $texts, 2 ) . '</div>' );
	}
}
