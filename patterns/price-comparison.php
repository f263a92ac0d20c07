<?php
/**
 * The price comparison pattern. The firm and its people are samples.
 *
 * Title: Price comparison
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

<!-- wp:ashlar/table {"isCaptionHidden":true,"hasRowHeaders":true,"hasFooter":true,"footerType":"note","isStacked":true,"borders":"rows","align":"wide","style":{"ashlar":{"header":"var:preset|color|contrast"}},"fontSize":"medium"} -->
<div class="wp-block-ashlar-table alignwide ashlar-borders-rows has-hidden-caption is-stacked-on-mobile ashlar-header-color has-medium-font-size" style="--ashlar-table-header:var(--wp--preset--color--contrast)"><div class="wp-block-ashlar-table__scroll"><table><caption><?php esc_html_e( 'Walling, by the metre', 'ashlar-blocks' ); ?></caption><thead><tr><th scope="col"><?php esc_html_e( 'Work', 'ashlar-blocks' ); ?></th><th scope="col"><?php esc_html_e( 'Includes', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-right" data-align="right"><?php esc_html_e( 'Price', 'ashlar-blocks' ); ?></th><td></td></tr></thead><tbody><tr><th scope="row" style="vertical-align:middle" data-valign="middle"><?php esc_html_e( 'Repair', 'ashlar-blocks' ); ?></th><td style="vertical-align:middle" data-valign="middle"><ul><li><?php esc_html_e( 'Loose stones reset', 'ashlar-blocks' ); ?></li><li><?php esc_html_e( 'Five-year guarantee', 'ashlar-blocks' ); ?></li></ul></td><td class="has-text-align-right" style="vertical-align:middle" data-align="right" data-valign="middle"><strong><?php esc_html_e( '£95', 'ashlar-blocks' ); ?></strong></td><td class="has-text-align-right" style="vertical-align:middle" data-align="right" data-valign="middle"><a href="mailto:office@example.com"><span class="ashlar-table-button ashlar-button wp-element-button"><?php esc_html_e( 'Ask about a repair', 'ashlar-blocks' ); ?></span></a></td></tr><tr><th scope="row" class="has-accent-1-background-color has-background" style="vertical-align:middle" data-valign="middle" data-background="accent-1"><?php esc_html_e( 'Rebuild', 'ashlar-blocks' ); ?><br><em><?php esc_html_e( 'Most chosen', 'ashlar-blocks' ); ?></em></th><td class="has-accent-1-background-color has-background" style="vertical-align:middle" data-valign="middle" data-background="accent-1"><ul><li><?php esc_html_e( 'New footings', 'ashlar-blocks' ); ?></li><li><?php esc_html_e( 'Your own stone reused', 'ashlar-blocks' ); ?></li><li><?php esc_html_e( 'Twenty-year guarantee', 'ashlar-blocks' ); ?></li></ul></td><td class="has-text-align-right has-accent-1-background-color has-background" style="vertical-align:middle" data-align="right" data-valign="middle" data-background="accent-1"><strong><?php esc_html_e( '£185', 'ashlar-blocks' ); ?></strong></td><td class="has-text-align-right has-accent-1-background-color has-background" style="vertical-align:middle" data-align="right" data-valign="middle" data-background="accent-1"><a href="mailto:office@example.com"><span class="ashlar-table-button ashlar-button wp-element-button"><?php esc_html_e( 'Ask about a rebuild', 'ashlar-blocks' ); ?></span></a></td></tr><tr><th scope="row" style="vertical-align:middle" data-valign="middle"><?php esc_html_e( 'New wall', 'ashlar-blocks' ); ?></th><td style="vertical-align:middle" data-valign="middle"><ul><li><?php esc_html_e( 'Survey and drawings', 'ashlar-blocks' ); ?></li><li><?php esc_html_e( 'Twenty-year guarantee', 'ashlar-blocks' ); ?></li></ul></td><td class="has-text-align-right" style="vertical-align:middle" data-align="right" data-valign="middle"><strong><?php esc_html_e( '£340', 'ashlar-blocks' ); ?></strong></td><td class="has-text-align-right" style="vertical-align:middle" data-align="right" data-valign="middle"><a href="mailto:office@example.com"><span class="ashlar-table-button ashlar-button wp-element-button"><?php esc_html_e( 'Ask about a new wall', 'ashlar-blocks' ); ?></span></a></td></tr></tbody><tfoot><tr class="wp-block-ashlar-table__note"><td colspan="4"><?php esc_html_e( 'Sample prices, with stone and delivery.', 'ashlar-blocks' ); ?></td></tr></tfoot></table></div></div>
<!-- /wp:ashlar/table --></div>
<!-- /wp:group -->
