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

	private const ATTRIBUTE = 'data-editor-only';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_filter( 'render_block', self::filter_block( ... ), 10, 2 );
	}

	/**
	 * Removes the marked elements from one rendered block.
	 *
	 * @param mixed                $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function filter_block( mixed $html, array $block ): mixed {
		if ( ! Registry::is_ours( $block['blockName'] ?? null ) || ! is_string( $html ) || ! str_contains( $html, self::ATTRIBUTE ) ) {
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

		// We never mark an element that holds another of the same name, so the next closing tag is its own.
		for ( $at = strpos( $html, " $mark" ); false !== $at; $at = strpos( $html, " $mark" ) ) {
			$start  = (int) strrpos( substr( $html, 0, $at ), '<' );
			$closer = '</' . substr( $html, $start + 1, $at - $start - 1 ) . '>';
			$end    = stripos( $html, $closer, $at );
			$html   = false === $end
				? substr_replace( $html, '', $at, strlen( " $mark" ) )
				: substr_replace( $html, '', $start, $end + strlen( $closer ) - $start );
		}
		return $html;
	}
}
