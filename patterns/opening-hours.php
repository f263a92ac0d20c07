<?php
/**
 * The opening hours pattern. The firm and its people are samples.
 *
 * Title: Opening hours
 * Categories: contact
 * Order: 6
 * Viewport Width: 1400
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:columns {"align":"wide","style":{"spacing":{"blockGap":{"top":"var:preset|spacing|40","left":"var:preset|spacing|60"}}}} -->
<div class="wp-block-columns alignwide"><!-- wp:column {"width":"38%"} -->
<div class="wp-block-column" style="flex-basis:38%"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'Opening hours', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'Drop in at the workshop, or write to arrange another time.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph -->

<!-- wp:ashlar/button-with-link {"className":"is-style-secondary"} -->
<div class="wp-block-ashlar-button-with-link is-style-secondary"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Write to us', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:column -->

<!-- wp:column {"width":"62%"} -->
<div class="wp-block-column" style="flex-basis:62%"><!-- wp:ashlar/table {"isCaptionHidden":true,"hasRowHeaders":true,"hasFooter":true,"footerType":"note","borders":"rows","fontSize":"medium"} -->
<div class="wp-block-ashlar-table ashlar-borders-rows has-hidden-caption has-medium-font-size"><div class="wp-block-ashlar-table__scroll"><table><caption><?php esc_html_e( 'Hours of the workshop', 'ashlar-blocks' ); ?></caption><thead><tr><th scope="col"><?php esc_html_e( 'Day', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-right" data-align="right"><?php esc_html_e( 'Hours', 'ashlar-blocks' ); ?></th></tr></thead><tbody><tr><th scope="row"><?php esc_html_e( 'Monday to Thursday', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right"><?php esc_html_e( '8 am – 5 pm', 'ashlar-blocks' ); ?></td></tr><tr><th scope="row"><?php esc_html_e( 'Friday', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right"><?php esc_html_e( '8 am – 3 pm', 'ashlar-blocks' ); ?></td></tr><tr><th scope="row"><?php esc_html_e( 'Saturday', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right"><?php esc_html_e( '9 am – noon', 'ashlar-blocks' ); ?></td></tr><tr><th scope="row"><?php esc_html_e( 'Sunday', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right"><?php esc_html_e( 'Closed', 'ashlar-blocks' ); ?></td></tr></tbody><tfoot><tr class="wp-block-ashlar-table__note"><td colspan="2"><?php esc_html_e( 'Closed on public holidays.', 'ashlar-blocks' ); ?></td></tr></tfoot></table></div></div>
<!-- /wp:ashlar/table --></div>
<!-- /wp:column --></div>
<!-- /wp:columns --></div>
<!-- /wp:group -->
