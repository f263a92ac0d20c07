<?php
/**
 * The contact pattern. The firm and its people are samples.
 *
 * Title: Contact with a map
 * Categories: contact
 * Order: 8
 * Viewport Width: 1400
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"var:preset|spacing|60","bottom":"var:preset|spacing|60"},"margin":{"top":"0","bottom":"0"},"blockGap":"var:preset|spacing|50"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignfull" style="margin-top:0;margin-bottom:0;padding-top:var(--wp--preset--spacing--60);padding-bottom:var(--wp--preset--spacing--60)"><!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|30"}},"layout":{"type":"default"}} -->
<div class="wp-block-group alignwide"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'Find us', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><?php esc_html_e( 'Both places have parking at the gate.', 'ashlar-blocks' ); ?></p>
<!-- /wp:paragraph --></div>
<!-- /wp:group -->

<!-- wp:ashlar/map {"fitMarkers":true,"height":420,"textPosition":"right","align":"wide","fontSize":"medium"} -->
<div class="wp-block-ashlar-map alignwide has-places-right has-medium-font-size" style="--ashlar-map-height:420px"><div class="wp-block-ashlar-map__canvas"></div><ul class="wp-block-ashlar-map__places"><li data-lat="54.4287" data-lng="-2.9613"><a href="https://www.openstreetmap.org/?mlat=54.4287&amp;mlon=-2.9613#map=17/54.4287/-2.9613"><span class="wp-block-ashlar-map__title"><?php esc_html_e( 'Workshop', 'ashlar-blocks' ); ?></span></a><p class="wp-block-ashlar-map__text"><?php esc_html_e( 'Open Monday to Saturday', 'ashlar-blocks' ); ?></p></li><li data-lat="54.4402" data-lng="-3.0492"><a href="https://www.openstreetmap.org/?mlat=54.4402&amp;mlon=-3.0492#map=17/54.4402/-3.0492"><span class="wp-block-ashlar-map__title"><?php esc_html_e( 'Quarry', 'ashlar-blocks' ); ?></span></a><p class="wp-block-ashlar-map__text"><?php esc_html_e( 'Visits by appointment', 'ashlar-blocks' ); ?></p></li></ul></div>
<!-- /wp:ashlar/map -->

<!-- wp:group {"align":"wide","layout":{"type":"default"}} -->
<div class="wp-block-group alignwide"><!-- wp:ashlar/button-with-link -->
<div class="wp-block-ashlar-button-with-link"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Write to us', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link --></div>
<!-- /wp:group --></div>
<!-- /wp:group -->
