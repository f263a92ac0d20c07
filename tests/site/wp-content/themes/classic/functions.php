<?php
/**
 * The theme's set-up.
 *
 * @package Ashlar
 */

add_theme_support( 'title-tag' );
add_action( 'wp_enqueue_scripts', static fn () => wp_enqueue_style( 'classic', get_stylesheet_uri(), array(), '1' ) );
add_action( 'widgets_init', static fn () => register_sidebar( array( 'id' => 'footer' ) ) );
