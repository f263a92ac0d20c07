<?php
/**
 * The team pattern. The firm and its people are samples.
 *
 * Title: Team of three
 * Categories: team, about
 * Order: 4
 * Viewport Width: 1400
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"bottom":"var:preset|spacing|50"}}},"layout":{"type":"flex","orientation":"vertical","justifyContent":"center"}} -->
<div class="wp-block-group alignwide" style="margin-bottom:var(--wp--preset--spacing--50)"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'Our team', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'The people who will be on your site.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div>
<!-- /wp:group -->

<!-- wp:ashlar/team {"align":"wide","fontSize":"medium"} -->
<div style="--ashlar-columns:3" class="wp-block-ashlar-team alignwide has-medium-font-size"><!-- wp:ashlar/bio {"level":3,"arrangement":"centered"} -->
<div class="wp-block-ashlar-bio is-arranged-centered has-round-portrait"><div class="wp-block-ashlar-bio__portrait"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'bio/example.svg' ) ); ?>" alt="<?php esc_attr_e( 'A drawn portrait of Sam', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-bio__body"><h3 class="wp-block-ashlar-bio__name"><?php esc_html_e( 'Sam Sample', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-bio__role"><?php esc_html_e( 'Master stonemason', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-bio__text"><?php esc_html_e( 'Repairs church towers and bridges.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/bio -->

<!-- wp:ashlar/bio {"level":3,"arrangement":"centered"} -->
<div class="wp-block-ashlar-bio is-arranged-centered has-round-portrait"><div class="wp-block-ashlar-bio__portrait"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'team/example-alex.svg' ) ); ?>" alt="<?php esc_attr_e( 'A drawn portrait of Alex', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-bio__body"><h3 class="wp-block-ashlar-bio__name"><?php esc_html_e( 'Alex Sample', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-bio__role"><?php esc_html_e( 'Letter carver', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-bio__text"><?php esc_html_e( 'Cuts house signs and memorials.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/bio -->

<!-- wp:ashlar/bio {"level":3,"arrangement":"centered"} -->
<div class="wp-block-ashlar-bio is-arranged-centered has-round-portrait"><div class="wp-block-ashlar-bio__portrait"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'team/example-robin.svg' ) ); ?>" alt="<?php esc_attr_e( 'A drawn portrait of Robin', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-bio__body"><h3 class="wp-block-ashlar-bio__name"><?php esc_html_e( 'Robin Sample', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-bio__role"><?php esc_html_e( 'Dry stone waller', 'ashlar-blocks' ); ?></p><p class="wp-block-ashlar-bio__text"><?php esc_html_e( 'Builds field and garden walls.', 'ashlar-blocks' ); ?></p></div></div>
<!-- /wp:ashlar/bio --></div>
<!-- /wp:ashlar/team --></div>
<!-- /wp:group -->
