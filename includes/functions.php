<?php
/**
 * The plugin's whole public PHP API. What is here is kept for good; the classes are not public,
 * apart from the objects that these functions return.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

/**
 * Reads the colors, typography, spacing, border and shadow in a block's attributes, wherever a
 * preset or a custom value is stored. See docs/theming.md.
 *
 * @param mixed $attributes The block's attributes.
 */
function ashlar_block_style( mixed $attributes ): Ashlar\Styles\BlockStyle {
	return new Ashlar\Styles\BlockStyle( is_array( $attributes ) ? $attributes : array() );
}

/**
 * Declares what valid content is for a block. Call it on `init`. See docs/content-rules.md.
 *
 * @param string       $block_name The block, which can be anybody's.
 * @param array<mixed> $rules      Any of `fields`, `children`, `callback` and `severity`.
 * @return bool False, and nothing is registered, if the declaration is malformed.
 */
function ashlar_register_rules( string $block_name, array $rules ): bool {
	return Ashlar\Rules\Registry::register( $block_name, $rules );
}

/**
 * Gives a post's blocks as data, if the current user may read it. See docs/structured-output.md.
 *
 * @param int|WP_Post                                      $post    The post.
 * @param array{ignored?: string[], aggregated?: string[]} $options Block types to replace by their children, and to join.
 * @return list<array<string, mixed>>|WP_Error
 */
function ashlar_get_blocks( int|WP_Post $post, array $options = array() ): array|WP_Error {
	return Ashlar\Structured\Blocks::of( $post, $options );
}

/**
 * Names a set of types that a link control can be limited to. See docs/links.md.
 *
 * @param string   $name  What a control passes as its `profile`.
 * @param string[] $types Post types and taxonomies. `attachment` is the media library.
 * @return bool False, and nothing is registered, if either is malformed.
 */
function ashlar_register_link_profile( string $name, array $types ): bool {
	return Ashlar\Suggestions\SuggestionsRoute::add_profile( $name, $types );
}
