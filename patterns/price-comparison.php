<?php
/**
 * The price comparison pattern. The firm and its people are samples.
 *
 * Title: Price comparison
 * Categories: services, call-to-action
 * Order: 2
 * Viewport Width: 1400
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|30"}},"layout":{"type":"default"}} -->
<div class="wp-block-group alignwide"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'Prices', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'One price for each metre, with no extras afterwards.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div>
<!-- /wp:group -->

<!-- wp:columns {"align":"wide","style":{"spacing":{"blockGap":{"top":"var:preset|spacing|30","left":"var:preset|spacing|30"}}}} -->
<div class="wp-block-columns alignwide"><!-- wp:column {"style":{"border":{"radius":"10px","width":"1px"},"spacing":{"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40","left":"var:preset|spacing|40","right":"var:preset|spacing|40"},"blockGap":"var:preset|spacing|30"}},"borderColor":"accent-6"} -->
<div class="wp-block-column has-border-color has-accent-6-border-color" style="border-width:1px;border-radius:10px;padding-top:var(--wp--preset--spacing--40);padding-right:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40);padding-left:var(--wp--preset--spacing--40)"><!-- wp:group {"layout":{"type":"flex","flexWrap":"wrap","justifyContent":"space-between"}} -->
<div class="wp-block-group"><!-- wp:heading {"level":3} -->
<h3 class="wp-block-heading"><?php esc_html_e( 'Repair', 'ashlar-blocks' ); ?></h3>
<!-- /wp:heading --></div>
<!-- /wp:group -->

<!-- wp:paragraph {"style":{"typography":{"lineHeight":"1"},"spacing":{"margin":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|40"}}},"fontSize":"x-large"} -->
<p class="has-x-large-font-size" style="margin-top:var(--wp--preset--spacing--30);margin-bottom:var(--wp--preset--spacing--40);line-height:1"><strong><?php esc_html_e( '£95', 'ashlar-blocks' ); ?></strong></p>
<!-- /wp:paragraph -->

<!-- wp:ashlar/feature-list {"display":"list","fontSize":"small"} -->
<div class="wp-block-ashlar-feature-list is-shown-as-list has-small-font-size"><ul class="wp-block-ashlar-feature-list__items"><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Loose stones reset', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Your own stone reused', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Five-year guarantee', 'ashlar-blocks' ); ?></p></div></li></ul></div>
<!-- /wp:ashlar/feature-list -->

<!-- wp:ashlar/button-with-link {"className":"is-style-secondary","style":{"spacing":{"margin":{"top":"var:preset|spacing|40","bottom":"0"}}}} -->
<div class="wp-block-ashlar-button-with-link is-style-secondary" style="margin-top:var(--wp--preset--spacing--40);margin-bottom:0"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Ask about a repair', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:column -->

<!-- wp:column {"style":{"border":{"radius":"10px","width":"2px"},"spacing":{"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40","left":"var:preset|spacing|40","right":"var:preset|spacing|40"},"blockGap":"var:preset|spacing|30"}},"backgroundColor":"contrast","textColor":"base"} -->
<div class="wp-block-column has-base-color has-contrast-background-color has-text-color has-background" style="border-width:2px;border-radius:10px;padding-top:var(--wp--preset--spacing--40);padding-right:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40);padding-left:var(--wp--preset--spacing--40)"><!-- wp:group {"layout":{"type":"flex","flexWrap":"wrap","justifyContent":"space-between"}} -->
<div class="wp-block-group"><!-- wp:heading {"level":3,"textColor":"base"} -->
<h3 class="wp-block-heading has-base-color has-text-color"><?php esc_html_e( 'Rebuild', 'ashlar-blocks' ); ?></h3>
<!-- /wp:heading -->

<!-- wp:paragraph {"fontSize":"small"} -->
<p class="has-small-font-size"><strong><?php esc_html_e( 'Most chosen', 'ashlar-blocks' ); ?></strong></p>
<!-- /wp:paragraph --></div>
<!-- /wp:group -->

<!-- wp:paragraph {"style":{"typography":{"lineHeight":"1"},"spacing":{"margin":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|40"}}},"fontSize":"x-large"} -->
<p class="has-x-large-font-size" style="margin-top:var(--wp--preset--spacing--30);margin-bottom:var(--wp--preset--spacing--40);line-height:1"><strong><?php esc_html_e( '£185', 'ashlar-blocks' ); ?></strong></p>
<!-- /wp:paragraph -->

<!-- wp:ashlar/feature-list {"display":"list","fontSize":"small"} -->
<div class="wp-block-ashlar-feature-list is-shown-as-list has-small-font-size"><ul class="wp-block-ashlar-feature-list__items"><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'New footings', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Your own stone reused', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Twenty-year guarantee', 'ashlar-blocks' ); ?></p></div></li></ul></div>
<!-- /wp:ashlar/feature-list -->

<!-- wp:ashlar/button-with-link {"style":{"spacing":{"margin":{"top":"var:preset|spacing|40","bottom":"0"}}}} -->
<div class="wp-block-ashlar-button-with-link" style="margin-top:var(--wp--preset--spacing--40);margin-bottom:0"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Ask about a rebuild', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:column -->

<!-- wp:column {"style":{"border":{"radius":"10px","width":"1px"},"spacing":{"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40","left":"var:preset|spacing|40","right":"var:preset|spacing|40"},"blockGap":"var:preset|spacing|30"}},"borderColor":"accent-6"} -->
<div class="wp-block-column has-border-color has-accent-6-border-color" style="border-width:1px;border-radius:10px;padding-top:var(--wp--preset--spacing--40);padding-right:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40);padding-left:var(--wp--preset--spacing--40)"><!-- wp:group {"layout":{"type":"flex","flexWrap":"wrap","justifyContent":"space-between"}} -->
<div class="wp-block-group"><!-- wp:heading {"level":3} -->
<h3 class="wp-block-heading"><?php esc_html_e( 'New wall', 'ashlar-blocks' ); ?></h3>
<!-- /wp:heading --></div>
<!-- /wp:group -->

<!-- wp:paragraph {"style":{"typography":{"lineHeight":"1"},"spacing":{"margin":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|40"}}},"fontSize":"x-large"} -->
<p class="has-x-large-font-size" style="margin-top:var(--wp--preset--spacing--30);margin-bottom:var(--wp--preset--spacing--40);line-height:1"><strong><?php esc_html_e( '£340', 'ashlar-blocks' ); ?></strong></p>
<!-- /wp:paragraph -->

<!-- wp:ashlar/feature-list {"display":"list","fontSize":"small"} -->
<div class="wp-block-ashlar-feature-list is-shown-as-list has-small-font-size"><ul class="wp-block-ashlar-feature-list__items"><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'New footings', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Survey and drawings', 'ashlar-blocks' ); ?></p></div></li><li><div class="wp-block-ashlar-feature-list__item"><span class="wp-block-ashlar-feature-list__icon" data-icon="check"></span><p class="wp-block-ashlar-feature-list__title"><?php esc_html_e( 'Twenty-year guarantee', 'ashlar-blocks' ); ?></p></div></li></ul></div>
<!-- /wp:ashlar/feature-list -->

<!-- wp:ashlar/button-with-link {"className":"is-style-secondary","style":{"spacing":{"margin":{"top":"var:preset|spacing|40","bottom":"0"}}}} -->
<div class="wp-block-ashlar-button-with-link is-style-secondary" style="margin-top:var(--wp--preset--spacing--40);margin-bottom:0"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Ask about a new wall', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:column --></div>
<!-- /wp:columns --></div>
<!-- /wp:group -->
