<?php
/**
 * Ticks and crosses.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

use Ashlar\Markup\Attribute;
use Ashlar\Markup\Tags;
use WP_HTML_Tag_Processor;

/**
 * Has a screen reader say them as “Yes” and “No”. Those words are in the site's language, and so are not saved.
 */
final class Marks {

	/**
	 * Finds content that may have one.
	 */
	private const PATTERN = '/ashlar-(?:yes|no)(?![\w-])/';

	/**
	 * Names each mark.
	 *
	 * @param string $html A table's HTML.
	 */
	public static function name( string $html ): string {
		if ( ! preg_match( self::PATTERN, $html ) ) {
			return $html;
		}
		$names = array(
			'ashlar-yes' => __( 'Yes', 'ashlar-blocks' ),
			'ashlar-no'  => __( 'No', 'ashlar-blocks' ),
		);
		return Tags::some(
			$html,
			'span ',
			static function ( WP_HTML_Tag_Processor $tags ) use ( $names ): void {
				foreach ( 'SPAN' === $tags->get_tag() ? $names : array() as $class_name => $name ) {
					if ( $tags->has_class( $class_name ) ) {
						$tags->set_attribute( 'role', 'img' );
						Attribute::set_text( $tags, 'aria-label', $name );
					}
				}
			}
		);
	}
}
