<?php
/**
 * The box in which a wide table scrolls.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use Ashlar\Markup\Attribute;
use WP_HTML_Tag_Processor;

/**
 * Makes that box a named region that the keyboard can reach.
 */
final class ScrollRegion {

	/**
	 * Names the region after the table's caption or, without one, after its column headers.
	 *
	 * @param string $html      The block's HTML.
	 * @param string $box_class The class of the box.
	 * @param string $caption   The caption's tag.
	 */
	public static function add( string $html, string $box_class, string $caption ): string {
		$label = null;
		$tags  = new WP_HTML_Tag_Processor( $html );
		if ( false !== stripos( $html, "<$caption" ) && $tags->next_tag( array( 'tag_name' => $caption ) ) ) {
			$label = $tags->get_attribute( 'id' );
			$label = is_string( $label ) ? $label : wp_unique_id( 'ashlar-caption-' );
			$tags->set_attribute( 'id', $label );
			$tags = new WP_HTML_Tag_Processor( $tags->get_updated_html() );
		}

		if ( $tags->next_tag( array( 'class_name' => $box_class ) ) ) {
			// HTML allows no other role on a figure with a caption, which screen readers announce by name anyway.
			if ( ! $label || 'FIGURE' !== $tags->get_tag() ) {
				$tags->set_attribute( 'role', 'region' );
			}
			$tags->set_attribute( 'tabindex', '0' );
			Attribute::set_text( $tags, $label ? 'aria-labelledby' : 'aria-label', $label ?? self::name( $html ) );
		}
		return $tags->get_updated_html();
	}

	/**
	 * Makes up a name for a table without a caption.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function name( string $html ): string {
		$head    = new Grid( $html, true );
		$headers = $head->text_of( array_slice( array_keys( $head->cells ), 0, 4 ) );
		/* translators: %s: the table's first column headers. */
		return '' === $headers ? __( 'Table', 'ashlar-blocks' ) : sprintf( __( 'Table: %s', 'ashlar-blocks' ), $headers );
	}
}
