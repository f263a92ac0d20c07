<?php
/**
 * Renders the Callout.
 *
 * @package Ashlar
 *
 * @var array<string, mixed> $attributes The block's attributes.
 * @var string               $content    Its saved HTML.
 * @var WP_Block             $block      The block.
 */

echo Ashlar\Block\Callout\Callout::render( $attributes, $content, $block->parsed_block ); // phpcs:ignore WordPress.Security.EscapeOutput -- The post's own HTML, and escaped attributes.
