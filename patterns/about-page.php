<?php
/**
 * The about page pattern. The firm and its people are samples.
 *
 * Title: About page
 * Categories: about
 * Order: 5
 * Viewport Width: 1400
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:ashlar/image-with-text {"imagePosition":"right","align":"wide"} -->
<div class="wp-block-ashlar-image-with-text alignwide has-image-right"><div class="wp-block-ashlar-image-with-text__image"><img src="<?php echo esc_url( Ashlar\Blocks\Assets::url( 'image-with-text/example.svg' ) ); ?>" alt="<?php esc_attr_e( 'A dry stone wall in front of green hills', 'ashlar-blocks' ); ?>"/></div><div class="wp-block-ashlar-image-with-text__body"><h2 class="wp-block-ashlar-image-with-text__heading"><?php esc_html_e( 'Three masons and one quarry', 'ashlar-blocks' ); ?></h2><p class="wp-block-ashlar-image-with-text__text"><?php esc_html_e( 'We began with a borrowed trailer and a gap in a field wall. Today we look after forty miles of walls in the same valley.', 'ashlar-blocks' ); ?></p><!-- wp:paragraph -->
<p><?php esc_html_e( 'We still take on only as much as we can build ourselves.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div></div>
<!-- /wp:ashlar/image-with-text --></div>
<!-- /wp:group -->

<!-- wp:group {"align":"full","className":"is-style-section-1","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull is-style-section-1" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:columns {"align":"wide","style":{"spacing":{"blockGap":{"top":"var:preset|spacing|40","left":"var:preset|spacing|60"}}}} -->
<div class="wp-block-columns alignwide"><!-- wp:column {"width":"38%"} -->
<div class="wp-block-column" style="flex-basis:38%"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'How we work', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'Every job goes through the same three steps.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div>
<!-- /wp:column -->

<!-- wp:column {"width":"62%"} -->
<div class="wp-block-column" style="flex-basis:62%"><!-- wp:ashlar/feature-list {"display":"list","level":3} -->
<div class="wp-block-ashlar-feature-list is-shown-as-list"><ul class="wp-block-ashlar-feature-list__items"><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="ruler"></span><h3 class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'We measure', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-feature-list__description"><?php esc_html_e( 'We walk the wall with you, and send one fixed price.', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="hammer"></span><h3 class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'We build', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-feature-list__description"><?php esc_html_e( 'The same people stay from the first stone to the last.', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="calendar-check"></span><h3 class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'We come back', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-feature-list__description"><?php esc_html_e( 'After the first winter we check every joint.', 'ashlar-blocks' ); ?></p></div></li></ul></div>
<!-- /wp:ashlar/feature-list --></div>
<!-- /wp:column --></div>
<!-- /wp:columns --></div>
<!-- /wp:group -->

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

<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:ashlar/hero {"design":{"layout":"centered","textAlign":"center"},"align":"wide","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60","left":"var:preset|spacing|40","right":"var:preset|spacing|40"}}},"backgroundColor":"contrast","textColor":"base"} -->
<div class="wp-block-ashlar-hero alignwide is-arranged-centered is-aligned-center has-base-color has-contrast-background-color has-text-color has-background" style="padding-top:var(--wp--preset--spacing--60);padding-right:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--60);padding-left:var(--wp--preset--spacing--40)"><div class="wp-block-ashlar-hero__body"><h2 class="wp-block-ashlar-hero__heading"><?php esc_html_e( 'Work with us', 'ashlar-blocks' ); ?></h2><p class="wp-block-ashlar-hero__text"><?php esc_html_e( 'Tell us what you have in mind, and we will answer within a day.', 'ashlar-blocks' ); ?></p><div class="wp-block-ashlar-hero__buttons"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Write to us', 'ashlar-blocks' ); ?></a></div></div></div>
<!-- /wp:ashlar/hero --></div>
<!-- /wp:group -->
