<?php
/**
 * The checks that every site has.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Rules;

use Ashlar\Settings\Settings;

/**
 * They are warnings unless the site says otherwise, so that installing the plugin stops nobody.
 *
 * @phpstan-import-type Check from Registry
 */
final class BuiltIn {

	/**
	 * The blocks that have a heading at their attribute `level`, and the field that holds its text.
	 */
	private const HEADINGS = array(
		'core/heading'           => 'content',
		'ashlar/bio'             => 'name',
		'ashlar/callout'         => 'heading',
		'ashlar/feature-list'    => 'items.0.title',
		'ashlar/hero'            => 'heading',
		'ashlar/image-with-text' => 'heading',
	);

	/**
	 * Gives how much a built-in check counts on this site.
	 *
	 * @param string $name Its name in the setting `checks`.
	 * @return string `warning`, `error` or `off`.
	 */
	public static function severity( string $name ): string {
		return Settings::get( 'checks' )[ $name ] ?? 'warning';
	}

	/**
	 * Gives the checks that are on.
	 *
	 * @return array<string, list<Check>> By block.
	 */
	public static function checks(): array {
		$checks = array();
		foreach ( self::definitions() as $name => $definitions ) {
			$severity = self::severity( $name );
			foreach ( 'off' === $severity ? array() : $definitions as $definition ) {
				$checks[ $definition[0] ][] = array(
					'severity' => $severity,
					'field'    => $definition[1],
					'message'  => $definition[2],
				) + ( $definition[3] ?? array() ) + array( 'test' => 'present' );
			}
		}
		return $checks;
	}

	/**
	 * Lists them: block, field, message, and what else the check has.
	 *
	 * `present` is `required` for a field that no block binding fills. A check applies `when` another
	 * field has a value, and `unless` one has a certain value.
	 *
	 * @return array<string, list<array{0: string, 1: string, 2: string, 3?: array<string, mixed>}>>
	 */
	private static function definitions(): array {
		$caption = __( 'The table has no caption. One can be for screen readers only.', 'ashlar-blocks' );
		$headers = __( 'The table has no headers.', 'ashlar-blocks' );
		$alt     = __( 'The image needs alternative text, unless it is marked as decorative.', 'ashlar-blocks' );
		$text    = __( 'The button or link has no text.', 'ashlar-blocks' );
		$target  = __( 'The button or link leads nowhere.', 'ashlar-blocks' );
		$skipped = __( 'The heading skips a level. Make it at most one level below the heading before it.', 'ashlar-blocks' );

		$when   = static fn ( string $field ): array => array( 'when' => $field );
		$unless = static fn ( string $field, mixed $value = true ): array => array( 'unless' => array( $field, $value ) );
		$is_on  = array(
			'test'    => 'one_of',
			'choices' => array( true ),
		);
		$image  = static fn ( string $block, string $in = '' ): array => array( $block, "{$in}imageAlt", $alt, $when( "{$in}imageUrl" ) + $unless( "{$in}imageIsDecorative" ) );
		$link   = static fn ( string $block, string $label, string $url ): array => array( array( $block, $label, $text, $when( $url ) ), array( $block, $url, $target, $when( $label ) ) );

		return array(
			'table'   => array(
				array( 'core/table', 'caption', __( 'The table has no caption.', 'ashlar-blocks' ), $when( 'body' ) ),
				array( 'core/table', 'head', $headers, $when( 'body' ) + $unless( 'body.0.cells.0.tag', 'th' ) ),
				array( 'ashlar/table', 'hasCaption', $caption, $when( 'rows' ) + $is_on ),
				array( 'ashlar/table', 'caption', $caption, $when( 'rows' ) + $unless( 'hasCaption', false ) ),
				array( 'ashlar/table', 'hasColumnHeaders', $headers, $when( 'rows' ) + $unless( 'hasRowHeaders' ) + $is_on ),
			),
			'alt'     => array(
				array( 'core/image', 'alt', $alt, $when( 'url' ) + $unless( 'isDecorative' ) ),
				...array_map( $image, array( 'ashlar/bio', 'ashlar/hero', 'ashlar/image-with-text' ) ),
				$image( 'ashlar/testimonial-slider', 'items.*.' ),
			),
			'link'    => array(
				array( 'core/button', 'text', $text ),
				array( 'core/button', 'url', $target, $unless( 'tagName', 'button' ) ),
				array( 'ashlar/button-with-link', 'text', $text ),
				array( 'ashlar/button-with-link', 'url', $target ),
				...$link( 'ashlar/bio', 'links.*.text', 'links.*.url' ),
				...$link( 'ashlar/hero', 'buttons.*.text', 'buttons.*.url' ),
				...$link( 'ashlar/image-with-text', 'linkText', 'linkUrl' ),
			),
			'heading' => array_map( static fn ( string $block ): array => array( $block, 'level', $skipped, array( 'test' => 'heading' ) + $when( self::HEADINGS[ $block ] ) ), array_keys( self::HEADINGS ) ),
			'marker'  => array( array( 'ashlar/map', 'markers.*.title', __( 'The marker has no title.', 'ashlar-blocks' ) ) ),
		);
	}
}
