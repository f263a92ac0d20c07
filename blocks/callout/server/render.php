<?php
/**
 * Renders the Callout.
 *
 * @package Ashlar
 *
 * @var array<string, mixed> $attributes The block's attributes.
 * @var string               $content    Its saved HTML.
 */

echo Ashlar\Block\Callout\Callout::render( $attributes, $content ); // phpcs:ignore WordPress.Security.EscapeOutput -- The post's own HTML, and escaped attributes.
