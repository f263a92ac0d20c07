<?php
/**
 * The Testimonial Slider on the page.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\TestimonialSlider;

use Ashlar\Blocks\Assets;
use Ashlar\Blocks\Excerpts;
use Ashlar\Blocks\ViewScripts;
use Ashlar\Feature;
use Ashlar\Limits\Allowance;
use Ashlar\Markup\Tags;
use WP_Block;
use WP_HTML_Tag_Processor;

/**
 * Adds the roles and names of the ARIA carousel pattern, and the ratings' text alternatives.
 */
final class Slider implements Feature {

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		Excerpts::leave_out( 'wp-block-ashlar-testimonial-slider__rating' );
		ViewScripts::register( 'testimonial-slider', self::page_settings( ... ) );
		add_filter( 'render_block_ashlar/testimonial-slider', Allowance::limit( self::render( ... ) ), 10, 3 );
		add_action( 'enqueue_block_editor_assets', static fn () => Assets::translate_chunk( 'testimonial-slider/controls' ) );
	}

	/**
	 * Enhances the saved list. A single testimonial is no slider, and needs no script.
	 *
	 * @param string               $html   The block's HTML.
	 * @param array<string, mixed> $parsed The parsed block.
	 * @param WP_Block             $block  The block, whose attributes are checked and have their defaults.
	 */
	private static function render( string $html, array $parsed, WP_Block $block ): string {
		$count = substr_count( $html, '</figure>' );
		$tags  = new WP_HTML_Tag_Processor( $html );
		if ( $count > 1 && $tags->next_tag() ) {
			self::describe( $tags, __( 'carousel', 'ashlar-blocks' ), __( 'Testimonials', 'ashlar-blocks' ) );
			ViewScripts::attach( 'testimonial-slider', $tags, 'data-ashlar-slider', self::options( $block->attributes ) );
		}

		$position = 0;
		$describe = static function ( WP_HTML_Tag_Processor $tags ) use ( $count, &$position ): void {
			$rating = (int) $tags->get_attribute( 'data-rating' );
			if ( $rating >= 1 && $rating <= 5 ) {
				$tags->set_attribute( 'role', 'img' );
				/* translators: %d: a rating. */
				$tags->set_attribute( 'aria-label', sprintf( __( 'Rated %d out of 5', 'ashlar-blocks' ), $rating ) );
			} elseif ( $count > 1 && $tags->has_class( 'wp-block-ashlar-testimonial-slider__track' ) ) {
				$tags->set_attribute( 'role', 'group' );
				$tags->set_attribute( 'tabindex', '0' );
				$tags->set_attribute( 'aria-label', __( 'Slides', 'ashlar-blocks' ) );
			} elseif ( $count > 1 && $tags->has_class( 'wp-block-ashlar-testimonial-slider__item' ) ) {
				/* translators: 1: a slide's position, 2: the number of slides. */
				self::describe( $tags, __( 'slide', 'ashlar-blocks' ), sprintf( __( '%1$d of %2$d', 'ashlar-blocks' ), ++$position, $count ) );
			}
		};
		// About what a slide and a rating each get.
		Allowance::check( 80 * ( substr_count( $html, '__item' ) + substr_count( $html, 'data-rating' ) ) );
		return Tags::each( $tags->get_updated_html(), $describe );
	}

	/**
	 * Makes the current tag a named group.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the tag.
	 * @param string                $kind What screen readers call it.
	 * @param string                $name Its name.
	 */
	private static function describe( WP_HTML_Tag_Processor $tags, string $kind, string $name ): void {
		$tags->set_attribute( 'role', 'group' );
		$tags->set_attribute( 'aria-roledescription', $kind );
		$tags->set_attribute( 'aria-label', $name );
	}

	/**
	 * Gives one slider's times, in milliseconds.
	 *
	 * @param array<string, mixed> $attributes The block's attributes.
	 * @return array<string, int>
	 */
	private static function options( array $attributes ): array {
		return array(
			'speed'    => (int) max( 0, min( 10000, (float) $attributes['speed'] ) ),
			'interval' => $attributes['autoplay'] ? 1000 * (int) max( 2, min( HOUR_IN_SECONDS, (float) $attributes['interval'] ) ) : 0,
		);
	}

	/**
	 * Gives the script its labels.
	 *
	 * @return array<string, string>
	 */
	private static function page_settings(): array {
		return array(
			'previous' => __( 'Previous testimonial', 'ashlar-blocks' ),
			'next'     => __( 'Next testimonial', 'ashlar-blocks' ),
			'pause'    => __( 'Pause', 'ashlar-blocks' ),
			'play'     => __( 'Play', 'ashlar-blocks' ),
		);
	}
}
