<?php
/**
 * The downloads pattern. The firm and its people are samples.
 *
 * Title: Downloads
 * Order: 4
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:heading {"style":{"spacing":{"margin":{"top":"3.5rem"}}}} -->
<h2 class="wp-block-heading" style="margin-top:3.5rem"><?php esc_html_e( 'Downloads', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'Guides and price lists to keep.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph -->

<!-- wp:ashlar/file-uploader {"fontSize":"medium"} -->
<div class="wp-block-ashlar-file-uploader is-shown-as-list has-medium-font-size" hidden data-editor-only=""><ul class="wp-block-ashlar-file-uploader__files"></ul></div>
<!-- /wp:ashlar/file-uploader -->

<!-- wp:ashlar/callout {"level":3,"fontSize":"medium"} -->
<div class="wp-block-ashlar-callout has-medium-font-size"><h3 class="wp-block-ashlar-callout__heading"><?php esc_html_e( 'Need another format?', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-callout__text"><?php esc_html_e( 'Write to us, and we will send any of these in large print.', 'ashlar-blocks' ); ?></p></div>
<!-- /wp:ashlar/callout -->
