<?php
/**
 * Cutting HTML at tags.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Markup;

use WP_HTML_Tag_Processor;

/**
 * Core's processor does not say where a tag is. So each gets an attribute that no author can guess,
 * which is then looked for and taken out again.
 */
final class Pieces {

	/**
	 * Cuts before some opening tags.
	 *
	 * @param string                                $html      The HTML.
	 * @param callable(WP_HTML_Tag_Processor): bool $is_chosen Is asked about every opening tag.
	 * @return non-empty-list<string> What comes before the first of them, and what each starts.
	 */
	public static function cut( string $html, callable $is_chosen ): array {
		$mark   = 'data-' . bin2hex( random_bytes( 8 ) );
		$pieces = explode(
			" $mark",
			Tags::each(
				$html,
				static function ( WP_HTML_Tag_Processor $tags ) use ( $is_chosen, $mark ): void {
					if ( $is_chosen( $tags ) ) {
						$tags->set_attribute( $mark, true );
					}
				}
			)
		);
		// A new attribute comes right after the tag's name.
		for ( $index = count( $pieces ) - 1; $index > 0; $index-- ) {
			$start                = (int) strrpos( $pieces[ $index - 1 ], '<' );
			$pieces[ $index ]     = substr( $pieces[ $index - 1 ], $start ) . $pieces[ $index ];
			$pieces[ $index - 1 ] = substr( $pieces[ $index - 1 ], 0, $start );
		}
		return array_values( $pieces );
	}

	/**
	 * Tells whether HTML ends outside any tag, comment or script, so that anything can follow it.
	 *
	 * @param string $html The HTML.
	 */
	public static function is_whole( string $html ): bool {
		$tags = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_token() ) {
			continue;
		}
		return ! $tags->paused_at_incomplete_token();
	}
}
