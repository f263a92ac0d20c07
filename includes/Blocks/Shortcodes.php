<?php
/**
 * Shortcodes that stand for blocks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Limits\Allowance;
use Closure;

/**
 * What they share. Each writes its block's saved markup and renders that, so it gets the same
 * result, styles and script.
 */
final class Shortcodes {

	/**
	 * The shortcode of each block that has one.
	 */
	public const TAGS = array(
		'ashlar/button-with-link' => 'ashlar_button',
		'ashlar/callout'          => 'ashlar_callout',
		'ashlar/file-uploader'    => 'ashlar_files',
		'ashlar/map'              => 'ashlar_map',
	);

	/**
	 * Keeps a shortcode within the page's allowance. Past it, the shortcode shows its name.
	 *
	 * @param callable $render The shortcode's callback.
	 */
	public static function limit( callable $render ): Closure {
		return static fn ( array|string $given, ?string $content = '', string $tag = '' ): string => Allowance::spend( strlen( (string) $content ), static fn (): string => $render( $given, $content ) ) ?? "&#91;$tag&#93;$content";
	}

	/**
	 * Renders a block from its saved form.
	 *
	 * @param string               $name       The block's name.
	 * @param array<string, mixed> $attributes The attributes of its comment.
	 * @param string               $html       Its saved HTML.
	 */
	public static function render( string $name, array $attributes, string $html ): string {
		return render_block(
			array(
				'blockName'    => $name,
				'attrs'        => $attributes,
				'innerBlocks'  => array(),
				'innerHTML'    => $html,
				'innerContent' => array( $html ),
			)
		);
	}

	/**
	 * Says in the shortcode's place what is wrong with it, so that its author sees it in the preview.
	 *
	 * @param string $message The message.
	 */
	public static function error( string $message ): string {
		return '<p class="ashlar-shortcode-error">' . esc_html( $message ) . '</p>';
	}
}
