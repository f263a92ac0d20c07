<?php
/**
 * Parts of a block that are saved for the author alone.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use Ashlar\Blocks\Registry;
use WP_HTML_Tag_Processor;

/**
 * Keeps half-made links, and text that has been switched off, off the page.
 *
 * Text and addresses are stored in the HTML alone, so these must be saved or the author would lose
 * them. They are saved with `hidden` and `data-editor-only`: the first hides them without the
 * plugin, and the second has them removed here.
 */
final class EditorOnlyParts {

	public const ATTRIBUTE = 'data-editor-only';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'render_block', self::filter_block( ... ), 10, 2 );
	}

	/**
	 * Cleans one rendered block.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function filter_block( mixed $html, array $block ): mixed {
		return Registry::is_ours( $block['blockName'] ?? null ) && is_string( $html ) ? self::remove( $html ) : $html;
	}

	/**
	 * Removes the marked elements from some HTML.
	 *
	 * @param string $html The HTML.
	 */
	public static function remove( string $html ): string {
		if ( ! str_contains( $html, self::ATTRIBUTE ) ) {
			return $html;
		}

		// The HTML API cannot remove an element, or say where one is. So it finds each and gives it a
		// mark that the content does not hold, which it writes directly after the tag's name.
		$mark = 'data-cut-' . md5( $html );
		$tags = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag() ) {
			if ( null !== $tags->get_attribute( self::ATTRIBUTE ) ) {
				$tags->set_attribute( $mark, true );
			}
		}
		$html = $tags->get_updated_html();

		for ( $at = strpos( $html, " $mark" ); false !== $at; $at = strpos( $html, " $mark" ) ) {
			$start = (int) strrpos( substr( $html, 0, $at ), '<' );
			$end   = self::end_of( $html, substr( $html, $start + 1, $at - $start - 1 ), $at );
			$html  = null === $end ? substr_replace( $html, '', $at, strlen( " $mark" ) ) : substr_replace( $html, '', $start, $end - $start );
		}
		return $html;
	}

	/**
	 * Finds the end of an element. Saved markup closes every tag, and has no bare `<` in text or attributes.
	 *
	 * @param string $html The HTML.
	 * @param string $name The element's name.
	 * @param int    $from A position inside its opening tag.
	 */
	private static function end_of( string $html, string $name, int $from ): ?int {
		for ( $end = stripos( $html, "</$name>", $from ); false !== $end; $end = stripos( $html, "</$name>", $end + 1 ) ) {
			$inside = strtolower( substr( $html, $from, $end - $from ) );
			if ( substr_count( $inside, "<$name " ) + substr_count( $inside, "<$name>" ) === substr_count( $inside, "</$name>" ) ) {
				return $end + strlen( "</$name>" );
			}
		}
		return null;
	}
}
