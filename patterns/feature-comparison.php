<?php
/**
 * The feature comparison pattern. The firm and its people are samples.
 *
 * Title: Feature comparison
 * Categories: services
 * Order: 3
 * Viewport Width: 1400
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|30"}},"layout":{"type":"default"}} -->
<div class="wp-block-group alignwide"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'Compare our services', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'What each kind of work includes.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div>
<!-- /wp:group -->

<!-- wp:ashlar/table {"isCaptionHidden":true,"hasRowHeaders":true,"columnWidths":["40%","20%","20%","20%"],"isStacked":true,"borders":"rows","align":"wide","style":{"ashlar":{"header":"var:preset|color|contrast"}},"fontSize":"medium"} -->
<div class="wp-block-ashlar-table alignwide ashlar-borders-rows has-hidden-caption is-stacked-on-mobile ashlar-header-color has-medium-font-size" style="--ashlar-table-header:var(--wp--preset--color--contrast)"><div class="wp-block-ashlar-table__scroll"><table><caption><?php esc_html_e( 'What is included', 'ashlar-blocks' ); ?></caption><colgroup><col style="width:40%" /><col style="width:20%" /><col style="width:20%" /><col style="width:20%" /></colgroup><thead><tr><th scope="col"><?php esc_html_e( 'Service', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-center" data-align="center"><?php esc_html_e( 'Repair', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-center" data-align="center"><?php esc_html_e( 'Rebuild', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-center" data-align="center"><?php esc_html_e( 'New wall', 'ashlar-blocks' ); ?></th></tr></thead><tbody><tr class="is-subheading"><th scope="rowgroup" colspan="4" data-header="true"><?php esc_html_e( 'Construction', 'ashlar-blocks' ); ?></th></tr><tr><th scope="row"><?php esc_html_e( 'Loose stones reset', 'ashlar-blocks' ); ?></th><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-no">✗</span></td></tr><tr><th scope="row"><?php esc_html_e( 'New footings', 'ashlar-blocks' ); ?></th><td class="has-text-align-center" data-align="center"><span class="ashlar-no">✗</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td></tr><tr><th scope="row"><?php esc_html_e( 'Survey and drawings', 'ashlar-blocks' ); ?></th><td class="has-text-align-center" data-align="center"><span class="ashlar-no">✗</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-no">✗</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td></tr></tbody><tbody><tr class="is-subheading"><th scope="rowgroup" colspan="4" data-header="true"><?php esc_html_e( 'Afterwards', 'ashlar-blocks' ); ?></th></tr><tr><th scope="row"><?php esc_html_e( 'Yearly inspection', 'ashlar-blocks' ); ?></th><td class="has-text-align-center" data-align="center"><span class="ashlar-no">✗</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td><td class="has-text-align-center" data-align="center"><span class="ashlar-yes">✓</span></td></tr><tr><th scope="row"><?php esc_html_e( 'Years of guarantee', 'ashlar-blocks' ); ?></th><td class="has-text-align-center" data-align="center">5</td><td class="has-text-align-center" data-align="center">20</td><td class="has-text-align-center" data-align="center">20</td></tr></tbody></table></div></div>
<!-- /wp:ashlar/table -->

<!-- wp:group {"align":"wide","layout":{"type":"default"}} -->
<div class="wp-block-group alignwide"><!-- wp:ashlar/button-with-link -->
<div class="wp-block-ashlar-button-with-link"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Ask for a quote', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:group --></div>
<!-- /wp:group -->
