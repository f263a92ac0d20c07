<?php
/**
 * The landing page pattern. The firm and its people are samples.
 *
 * Title: Landing page
 * Order: 1
 * Viewport Width: 1200
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:ashlar/hero {"align":"wide"} -->
<div class="wp-block-ashlar-hero alignwide is-arranged-split is-aligned-start"><div class="wp-block-ashlar-hero__body"><h2 class="wp-block-ashlar-hero__heading"><?php esc_html_e( 'Stonework that lasts', 'ashlar-blocks' ); ?></h2><p class="wp-block-ashlar-hero__text"><?php esc_html_e( 'Walls, bridges and old houses, built and repaired by hand.', 'ashlar-blocks' ); ?></p><div class="wp-block-ashlar-hero__buttons"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Book a site visit', 'ashlar-blocks' ); ?></a><a class="ashlar-button wp-element-button is-style-secondary" href="https://example.com/"><?php esc_html_e( 'See our work', 'ashlar-blocks' ); ?></a></div></div><div class="wp-block-ashlar-hero__image"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'hero/example.svg' ) ); ?>" alt="<?php esc_attr_e( 'A sandstone bridge with one arch', 'ashlar-blocks' ); ?>"/></div></div>
<!-- /wp:ashlar/hero -->

<!-- wp:ashlar/feature-list {"align":"wide","style":{"spacing":{"margin":{"top":"3rem","bottom":"3rem"}}},"fontSize":"medium"} -->
<div class="wp-block-ashlar-feature-list alignwide is-shown-as-grid has-medium-font-size" style="margin-top:3rem;margin-bottom:3rem;--ashlar-columns:3"><ul class="wp-block-ashlar-feature-list__items"><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="pin"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Local stone', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-feature-list__description"><?php esc_html_e( 'Quarried within ten miles, so it matches what stands.', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item" data-highlighted=""><span class="wp-block-ashlar-feature-list__icon" data-icon="shield"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Twenty-year guarantee', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-feature-list__description"><?php esc_html_e( 'If a wall of ours moves, we rebuild it.', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="leaf"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'No cement', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-feature-list__description"><?php esc_html_e( 'Dry joints and lime let a wall drain and breathe.', 'ashlar-blocks' ); ?></p></div></li></ul></div>
<!-- /wp:ashlar/feature-list -->

<!-- wp:ashlar/image-with-text {"align":"wide"} -->
<div class="wp-block-ashlar-image-with-text alignwide has-image-left"><div class="wp-block-ashlar-image-with-text__image"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'image-with-text/example.svg' ) ); ?>" alt="<?php esc_attr_e( 'A dry stone wall in front of green hills', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-image-with-text__body"><h2 class="wp-block-ashlar-image-with-text__heading"><?php esc_html_e( 'Walls that outlast us', 'ashlar-blocks' ); ?></h2><p class="wp-block-ashlar-image-with-text__text"><?php esc_html_e( 'Each stone is chosen for its place, and the weight of the wall holds it there for a century or more.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/image-with-text -->

<!-- wp:ashlar/testimonial-slider {"style":{"spacing":{"margin":{"top":"3rem","bottom":"3rem"}}}} -->
<div class="wp-block-ashlar-testimonial-slider" style="margin-top:3rem;margin-bottom:3rem"><div class="wp-block-ashlar-testimonial-slider__track"><div class="wp-block-ashlar-testimonial-slider__item"><figure class="wp-block-ashlar-testimonial-slider__slide"><p class="wp-block-ashlar-testimonial-slider__rating" data-rating="5">★★★★★</p><blockquote><p class="wp-block-ashlar-testimonial-slider__quote"><?php esc_html_e( 'They rebuilt our garden wall in a week, and it looks as if it had always been there.', 'ashlar-blocks' ); ?></p></blockquote><figcaption class="wp-block-ashlar-testimonial-slider__person"><div><p class="wp-block-ashlar-testimonial-slider__name"><?php esc_html_e( 'Kim Sample', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-testimonial-slider__role"><?php esc_html_e( 'Homeowner', 'ashlar-blocks' ); ?></p></div></figcaption></figure></div><div class="wp-block-ashlar-testimonial-slider__item"><figure class="wp-block-ashlar-testimonial-slider__slide"><p class="wp-block-ashlar-testimonial-slider__rating" data-rating="4">★★★★☆</p><blockquote><p class="wp-block-ashlar-testimonial-slider__quote"><?php esc_html_e( 'Careful work, and a tidy site every evening.', 'ashlar-blocks' ); ?></p></blockquote><figcaption class="wp-block-ashlar-testimonial-slider__person"><div><p class="wp-block-ashlar-testimonial-slider__name"><?php esc_html_e( 'Jo Sample', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-testimonial-slider__role"><?php esc_html_e( 'Architect', 'ashlar-blocks' ); ?></p></div></figcaption></figure></div></div></div>
<!-- /wp:ashlar/testimonial-slider -->
