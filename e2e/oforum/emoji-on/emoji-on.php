<?php
/** Puts back core's emoji script, which other test sites leave out, and serves its images from the site itself. */

add_action( 'init', static fn() => add_action( 'wp_head', 'print_emoji_detection_script', 7 ), 11 );
add_action( 'admin_init', static fn() => add_action( 'admin_print_scripts', 'print_emoji_detection_script' ), 11 );
add_filter( 'emoji_svg_url', static fn() => home_url( '/?emoji_image=' ) );

// phpcs:ignore WordPress.Security.NonceVerification.Recommended
if ( isset( $_GET['emoji_image'] ) ) {
	header( 'Content-Type: image/svg+xml' );
	header( 'Cache-Control: max-age=3600' );
	exit( '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="gold"/></svg>' );
}
