<?php
/**
 * What happened while a post was rendered.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Ashlar\Blocks\Registry;
use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use Ashlar\Markup\EditorOnlyParts;
use WP_Block_Type_Registry;

/**
 * Records what each block, shortcode and embed gave, before other plugins had their say.
 */
final class Trace {

	private const STAMP = 'ashlarKey';

	/**
	 * The first output of each block, by key. Kept only where the saved HTML does not tell, and else whether there was any.
	 *
	 * @var array<string, string|bool>
	 */
	private array $outputs = array();

	/**
	 * By key, whether any output was left after all filters.
	 *
	 * @var array<string, bool>
	 */
	private array $left = array();

	/**
	 * What shortcodes and embedded addresses were replaced by, by their letters.
	 *
	 * @var array<string, string>
	 */
	private array $replacements = array();

	/**
	 * What each shortcode enclosed, with its output.
	 *
	 * @var list<array{string, string}>
	 */
	private array $enclosures = array();

	/**
	 * The hooks that are added: a name, a callback and a priority.
	 *
	 * @var array<string, array{string, callable, int}>
	 */
	private array $hooks = array();

	/**
	 * Why the rendering was abandoned.
	 *
	 * @var TooComplex|null
	 */
	private ?TooComplex $stopped = null;

	/**
	 * Watches a rendering.
	 *
	 * @param callable(): string $render Does it.
	 * @throws TooComplex If it takes too much.
	 */
	public function watch( callable $render ): string {
		$this->hook( 'pre_render_block', $this->cut_short( ... ), PHP_INT_MAX );
		$this->hook( 'render_block_data', self::stamp( ... ), PHP_INT_MIN );
		$this->hook( 'render_block', $this->rendered( ... ), PHP_INT_MIN );
		$this->hook( 'pre_do_shortcode_tag', $this->shortcode( ... ), PHP_INT_MAX );
		$this->hook( 'do_shortcode_tag', $this->shortcode( ... ), PHP_INT_MIN );
		$this->hook( 'embed_oembed_html', $this->replaced( ... ), PHP_INT_MIN );
		$this->hook( 'embed_handler_html', $this->replaced( ... ), PHP_INT_MIN );
		try {
			$html = $render();
			return $this->stopped ? throw $this->stopped : $html;
		} finally {
			foreach ( $this->hooks as $hook ) {
				remove_filter( ...$hook );
			}
			$this->hooks = array();
		}
	}

	/**
	 * Gives what a block made itself.
	 *
	 * @param string $key The block's key.
	 * @return string|bool|null The HTML, or only whether there was any. Null if it was not rendered.
	 */
	public function output( string $key ): string|bool|null {
		return $this->outputs[ $key ] ?? null;
	}

	/**
	 * Tells whether a block was rendered, and nothing was left of it.
	 *
	 * @param string $key The block's key.
	 */
	public function is_empty( string $key ): bool {
		return false === ( $this->left[ $key ] ?? null );
	}

	/**
	 * Gives what a shortcode or an embed was replaced by, or null if it was not.
	 *
	 * @param string $source The opening tag, or the address.
	 */
	public function replacement( string $source ): ?string {
		return $this->replacements[ Text::letters( $source ) ] ?? null;
	}

	/**
	 * Lists what each shortcode enclosed, with its output.
	 *
	 * @return list<array{string, string}>
	 */
	public function enclosures(): array {
		return $this->enclosures;
	}

	/**
	 * Names a block by what neither fresh links nor hooked blocks change.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 */
	public static function key( array $block ): string {
		// Containers are told apart by what they start with.
		for ( $parts = ''; $block; $block = (array) ( $block['innerBlocks'][0] ?? null ) ) {
			$parts .= md5( ( $block['blockName'] ?? '' ) . wp_json_encode( array_diff_key( (array) ( $block['attrs'] ?? array() ), array( 'metadata' => true ) ) ) . trim( Text::untagged( (string) ( $block['innerHTML'] ?? '' ) ) ) );
		}
		return md5( $parts );
	}

	/**
	 * Gives what stands in the rendered post for a block that shows nothing.
	 *
	 * @param string $key The block's key.
	 */
	public static function mark( string $key ): string {
		return "<!-- ashlar-$key -->";
	}

	/**
	 * Tells whether a block is another plugin's, and its PHP decides what to show.
	 *
	 * @param string $name The block.
	 */
	public static function decides( string $name ): bool {
		return ! str_starts_with( $name, 'core/' ) && ! Registry::is_ours( $name ) && WP_Block_Type_Registry::get_instance()->get_registered( $name )?->is_dynamic();
	}

	/**
	 * Adds a filter once, until the rendering ends.
	 *
	 * @param string   $name     The hook.
	 * @param callable $callback The filter.
	 * @param int      $priority Its priority.
	 */
	private function hook( string $name, callable $callback, int $priority ): void {
		if ( ! isset( $this->hooks[ $name ] ) ) {
			$this->hooks[ $name ] = array( $name, $callback, $priority );
			add_filter( $name, $callback, $priority, 4 );
		}
	}

	/**
	 * Notes a block's key in it, before filters change its attributes.
	 *
	 * @param mixed $block The parsed block.
	 */
	private static function stamp( mixed $block ): mixed {
		return is_array( $block ) ? array( self::STAMP => self::key( $block ) ) + $block : $block;
	}

	/**
	 * Records a block that a plugin has answered for. Past the budget, skips the block.
	 *
	 * @param mixed                $html  Its answer, or null.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private function cut_short( mixed $html, array $block ): mixed {
		try {
			Budget::check();
		} catch ( TooComplex $error ) {
			// Thrown from here, it would leave WordPress in the middle of its filters.
			$this->stopped = $error;
		}
		if ( $this->stopped ) {
			return '';
		}
		if ( null !== $html ) {
			$key                     = self::key( $block );
			$this->outputs[ $key ] ??= true;
			$this->filtered( $html, array( self::STAMP => $key ) );
		}
		return $html;
	}

	/**
	 * Records a block's own output.
	 *
	 * @param mixed                $html  The output.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private function rendered( mixed $html, array $block ): mixed {
		$key = $block[ self::STAMP ] ?? null;
		if ( ! is_string( $key ) || ! is_string( $html ) ) {
			return $html;
		}

		$name     = (string) ( $block['blockName'] ?? '' );
		$is_blank = '' === trim( $html );
		// A block that is only data for a front end elsewhere, or only for the editor, needs something by which it can be missed.
		if ( Registry::is_ours( $name ) ? str_contains( $html, EditorOnlyParts::ATTRIBUTE ) : $is_blank && '' !== $name && ! str_starts_with( $name, 'core/' ) && ! self::decides( $name ) ) {
			$html    .= self::mark( $key );
			$is_blank = false;
		}

		$is_saved                = 'core/block' === $name || ! empty( $block['innerBlocks'] ) || ( '' !== trim( $block['innerHTML'] ?? '' ) && empty( $block['attrs']['metadata']['bindings'] ) );
		$this->outputs[ $key ] ??= $is_saved || $is_blank ? ! $is_blank : $html;
		$this->hook( "render_block_$name", $this->filtered( ... ), PHP_INT_MAX );
		return $html;
	}

	/**
	 * Records whether filters have left anything of a block.
	 *
	 * @param mixed                $html  What they made of it.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private function filtered( mixed $html, array $block ): mixed {
		$key = $block[ self::STAMP ] ?? null;
		if ( is_string( $key ) ) {
			$this->left[ $key ] = ( $this->left[ $key ] ?? false ) || ( is_string( $html ) && '' !== trim( $html ) );
		}
		return $html;
	}

	/**
	 * Records a shortcode's output.
	 *
	 * @param mixed    $html       The output. False from the first hook means that there is none yet.
	 * @param string   $tag        Its name.
	 * @param mixed    $attributes Its attributes.
	 * @param string[] $parts      What core's pattern matched.
	 */
	private function shortcode( mixed $html, string $tag, mixed $attributes, array $parts ): mixed {
		if ( false !== $html ) {
			$output = is_scalar( $html ) ? (string) $html : '';
			$this->replaced( $output, $tag . $parts[3] );
			if ( '' !== trim( $parts[5] ?? '' ) ) {
				$this->enclosures[] = array( $parts[5], $output );
			}
		}
		return $html;
	}

	/**
	 * Records what some text was replaced by.
	 *
	 * @param mixed $html   The replacement.
	 * @param mixed $source The text.
	 */
	private function replaced( mixed $html, mixed $source ): mixed {
		if ( is_string( $html ) && is_string( $source ) ) {
			$this->replacements[ Text::letters( $source ) ] ??= $html;
		}
		return $html;
	}
}
