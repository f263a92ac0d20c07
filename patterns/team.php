<?php
/**
 * The team pattern. The firm and its people are samples.
 *
 * Title: Team of three
 * Order: 3
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:heading {"style":{"spacing":{"margin":{"top":"3.5rem"}}}} -->
<h2 class="wp-block-heading" style="margin-top:3.5rem"><?php esc_html_e( 'Our team', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:ashlar/team {"fontSize":"medium"} -->
<div style="--ashlar-columns:3" class="wp-block-ashlar-team has-medium-font-size"><!-- wp:ashlar/bio {"level":3,"arrangement":"centered"} -->
<div class="wp-block-ashlar-bio is-arranged-centered has-round-portrait"><div class="wp-block-ashlar-bio__portrait"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'bio/example.svg' ) ); ?>" alt="<?php esc_attr_e( 'A drawn portrait of Sam', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-bio__body"><h3 class="wp-block-ashlar-bio__name"><?php esc_html_e( 'Sam Sample', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-bio__role"><?php esc_html_e( 'Master stonemason', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-bio__text"><?php esc_html_e( 'Repairs church towers and bridges.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/bio -->

<!-- wp:ashlar/bio {"level":3,"arrangement":"centered"} -->
<div class="wp-block-ashlar-bio is-arranged-centered has-round-portrait"><div class="wp-block-ashlar-bio__portrait"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'team/example-alex.svg' ) ); ?>" alt="<?php esc_attr_e( 'A drawn portrait of Alex', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-bio__body"><h3 class="wp-block-ashlar-bio__name"><?php esc_html_e( 'Alex Sample', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-bio__role"><?php esc_html_e( 'Letter carver', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-bio__text"><?php esc_html_e( 'Cuts house signs and memorials.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/bio -->

<!-- wp:ashlar/bio {"level":3,"arrangement":"centered"} -->
<div class="wp-block-ashlar-bio is-arranged-centered has-round-portrait"><div class="wp-block-ashlar-bio__portrait"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'team/example-robin.svg' ) ); ?>" alt="<?php esc_attr_e( 'A drawn portrait of Robin', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-bio__body"><h3 class="wp-block-ashlar-bio__name"><?php esc_html_e( 'Robin Sample', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-bio__role"><?php esc_html_e( 'Dry stone waller', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-bio__text"><?php esc_html_e( 'Builds field and garden walls.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/bio --></div>
<!-- /wp:ashlar/team -->
