<?php
/**
 * The price comparison pattern. The firm and its people are samples.
 *
 * Title: Price comparison
 * Order: 2
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:heading {"style":{"spacing":{"margin":{"top":"3.5rem"}}}} -->
<h2 class="wp-block-heading" style="margin-top:3.5rem"><?php esc_html_e( 'Prices', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:ashlar/table {"hasRowHeaders":true,"hasFooter":true,"footerType":"note","isStacked":true,"headerColor":"dark","borders":"rows","sortable":true,"searchable":true,"className":"is-style-stripes","fontSize":"medium"} -->
<div class="wp-block-ashlar-table ashlar-header-dark ashlar-borders-rows is-stacked-on-mobile is-style-stripes has-medium-font-size"><div class="wp-block-ashlar-table__scroll"><table><caption><?php esc_html_e( 'Walling, by the metre', 'ashlar-blocks' ); ?></caption><thead><tr><th scope="col"><?php esc_html_e( 'Work', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-right" data-align="right"><?php esc_html_e( 'Days for 10 m', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-right" data-align="right"><?php esc_html_e( 'Years of guarantee', 'ashlar-blocks' ); ?></th><th scope="col" class="has-text-align-right" data-align="right"><?php esc_html_e( 'Price', 'ashlar-blocks' ); ?></th></tr></thead><tbody><tr><th scope="row"><?php esc_html_e( 'Repair', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right">2</td><td class="has-text-align-right" data-align="right">5</td><td class="has-text-align-right" data-align="right"><?php esc_html_e( '£95', 'ashlar-blocks' ); ?></td></tr><tr><th scope="row"><?php esc_html_e( 'Rebuild', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right">5</td><td class="has-text-align-right" data-align="right">10</td><td class="has-text-align-right" data-align="right"><?php esc_html_e( '£185', 'ashlar-blocks' ); ?></td></tr><tr><th scope="row"><?php esc_html_e( 'New wall', 'ashlar-blocks' ); ?></th><td class="has-text-align-right" data-align="right">8</td><td class="has-text-align-right" data-align="right">20</td><td class="has-text-align-right" data-align="right"><?php esc_html_e( '£340', 'ashlar-blocks' ); ?></td></tr></tbody><tfoot><tr class="wp-block-ashlar-table__note"><td colspan="4"><?php esc_html_e( 'Sample prices, with stone and delivery.', 'ashlar-blocks' ); ?></td></tr></tfoot></table></div></div>
<!-- /wp:ashlar/table -->

<!-- wp:ashlar/button-with-link -->
<div class="wp-block-ashlar-button-with-link"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Ask for a quote', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link -->
