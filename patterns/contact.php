<?php
/**
 * The contact pattern. The firm and its people are samples.
 *
 * Title: Contact with a map
 * Order: 5
 *
 * @package Ashlar
 */

defined( 'ABSPATH' ) || exit;
?>
<!-- wp:heading {"style":{"spacing":{"margin":{"top":"3.5rem"}}}} -->
<h2 class="wp-block-heading" style="margin-top:3.5rem"><?php esc_html_e( 'Find us', 'ashlar-blocks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:ashlar/map {"fitMarkers":true,"height":360,"textPosition":"right","fontSize":"medium"} -->
<div class="wp-block-ashlar-map has-places-right has-medium-font-size" style="--ashlar-map-height:360px"><div class="wp-block-ashlar-map__canvas"></div><ul class="wp-block-ashlar-map__places"><li data-lat="54.4287" data-lng="-2.9613"><a href="https://www.openstreetmap.org/?mlat=54.4287&amp;mlon=-2.9613#map=17/54.4287/-2.9613"><span class="wp-block-ashlar-map__title"><?php esc_html_e( 'Workshop', 'ashlar-blocks' ); ?></span></a><p class="wp-block-ashlar-map__text"><?php esc_html_e( 'Open Monday to Friday, 8 to 5', 'ashlar-blocks' ); ?></p></li><li data-lat="54.4402" data-lng="-3.0492"><a href="https://www.openstreetmap.org/?mlat=54.4402&amp;mlon=-3.0492#map=17/54.4402/-3.0492"><span class="wp-block-ashlar-map__title"><?php esc_html_e( 'Quarry', 'ashlar-blocks' ); ?></span></a><p class="wp-block-ashlar-map__text"><?php esc_html_e( 'Visits by appointment', 'ashlar-blocks' ); ?></p></li></ul></div>
<!-- /wp:ashlar/map -->

<!-- wp:ashlar/button-with-link -->
<div class="wp-block-ashlar-button-with-link"><a class="ashlar-button wp-element-button" href="mailto:office@example.com"><?php esc_html_e( 'Write to us', 'ashlar-blocks' ); ?></a></div>
<!-- /wp:ashlar/button-with-link -->
