<?php
/**
 * Shortcodes that stand for blocks.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Limits\Allowance;

/**
 * What they share. Each writes its block's saved markup and renders that, so it gets the same
 * result, styles and script.
 */
final class Shortcodes {

	/**
	 * The shortcode that renders a block, by the block's name.
	 *
	 * @var array<string, string>
	 */
	private static array $tags = array();

	/**
	 * Adds a shortcode that keeps within the page's allowance. Past it, the shortcode shows its name.
	 *
	 * @param string      $tag    Its name.
	 * @param callable    $render Takes its attributes and content.
	 * @param string|null $block  The block that it renders, if any.
	 * @phpstan-param non-empty-string $tag
	 */
	public static function add( string $tag, callable $render, ?string $block = null ): void {
		add_shortcode( $tag, static fn ( array|string $given, ?string $content = '' ): string => Allowance::spend( strlen( (string) $content ), static fn (): string => $render( $given, $content ) ) ?? "&#91;$tag&#93;$content" );
		if ( $block ) {
			self::$tags[ $block ] = $tag;
		}
	}

	/**
	 * Gives the shortcode that renders a block, if it has one.
	 *
	 * @param string $block The block's name.
	 */
	public static function tag_of( string $block ): ?string {
		return self::$tags[ $block ] ?? null;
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
