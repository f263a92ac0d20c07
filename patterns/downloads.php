<?php
/**
 * The downloads pattern. The firm and its people are samples.
 *
 * Title: Downloads
 * Order: 7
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
<h2 class="wp-block-heading"><?php esc_html_e( 'Downloads', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'Our guides and price lists are free to keep.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div>
<!-- /wp:column -->

<!-- wp:column {"width":"62%"} -->
<div class="wp-block-column" style="flex-basis:62%"><!-- wp:ashlar/file-uploader {"fontSize":"medium"} -->
<div class="wp-block-ashlar-file-uploader is-shown-as-list has-medium-font-size"><ul class="wp-block-ashlar-file-uploader__files"><li><a href="<?php echo esc_url( plugins_url( 'samples/wall-care.pdf', __FILE__ ) ); ?>" download data-size="11569"><span class="wp-block-ashlar-file-uploader__name"><?php esc_html_e( 'Caring for a dry stone wall', 'ashlar-blocks' ); ?></span> <span class="wp-block-ashlar-file-uploader__details">PDF</span></a><p class="wp-block-ashlar-file-uploader__description"><?php esc_html_e( 'What to look for each spring.', 'ashlar-blocks' ); ?></p></li><li><a href="<?php echo esc_url( plugins_url( 'samples/prices.csv', __FILE__ ) ); ?>" download data-size="88"><span class="wp-block-ashlar-file-uploader__name"><?php esc_html_e( 'Price list', 'ashlar-blocks' ); ?></span> <span class="wp-block-ashlar-file-uploader__details">CSV</span></a><p class="wp-block-ashlar-file-uploader__description"><?php esc_html_e( 'All our stone, by the tonne.', 'ashlar-blocks' ); ?></p></li></ul></div>
<!-- /wp:ashlar/file-uploader -->

<!-- wp:ashlar/callout {"level":3,"textColor":"contrast","fontSize":"medium"} -->
<div class="wp-block-ashlar-callout has-contrast-color has-text-color has-medium-font-size"><h3 class="wp-block-ashlar-callout__heading"><?php esc_html_e( 'Prefer paper?', 'ashlar-blocks' ); ?></h3><p class="wp-block-ashlar-callout__text"><?php esc_html_e( 'Write to us, and we will post you a guide, in large print if you like.', 'ashlar-blocks' ); ?></p></div>
<!-- /wp:ashlar/callout -->

<!-- wp:ashlar/button-with-link {"className":"is-style-secondary"} -->
<div class="wp-block-ashlar-button-with-link is-style-secondary"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Ask for a copy', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:column --></div>
<!-- /wp:columns --></div>
<!-- /wp:group -->
