<?php
/**
 * Gives everyone a picture from this site. Core's Avatar block asks Gravatar even with avatars switched off.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

add_filter( 'get_avatar_url', static fn (): string => includes_url( 'images/blank.gif' ) );
