<?php
/**
 * The links in a block.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

use WP_HTML_Tag_Processor;

/**
 * Finds them.
 */
final class BlockLinks {

	/**
	 * Lists the links that a block has itself, not those of blocks inside it.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return list<Link>
	 */
	public static function all( array $block ): array {
		$links = array();
		$tags  = new WP_HTML_Tag_Processor( $block['innerHTML'] );
		while ( $tags->next_tag( array( 'tag_name' => 'A' ) ) ) {
			$links[] = 'core/file' === $block['blockName'] ? Link::from( 'attachment', $block['attrs']['id'] ?? null, $block['attrs']['href'] ?? null ) : Link::at( $tags );
		}
		return array_values( array_unique( array_filter( $links ), SORT_REGULAR ) );
	}
}
