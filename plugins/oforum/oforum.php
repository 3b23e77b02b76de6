<?php
/**
 * Plugin Name:       OForum
 * Description:       A modern discussion forum that fits your theme.
 * Version:           1.1.0
 * Requires at least: 6.0
 * Requires PHP:      8.0
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       oforum
 * Domain Path:       /languages
 */

// PHP 5.6 must be able to parse this file, so it has no type declarations.

defined( 'ABSPATH' ) || exit;

if ( version_compare( PHP_VERSION, '8.0', '<' ) ) {
	add_action(
		'admin_notices',
		static function () {
			/* translators: %s: a PHP version. */
			$message = sprintf( __( 'OForum is paused: it needs PHP 8.0 or later, and this site runs PHP %s. Ask your host to update PHP.', 'oforum' ), PHP_VERSION );

			echo '<div class="notice notice-error"><p>' . esc_html( $message ) . '</p></div>';
		}
	);
	return;
}

require __DIR__ . '/generated/Runtime/autoload.php';

register_activation_hook( __FILE__, array( OForum\Runtime\Lifecycle\Activation::class, 'activate' ) );
register_deactivation_hook( __FILE__, array( OForum\Runtime\Lifecycle\Activation::class, 'deactivate' ) );

OForum\Runtime\Plugin::boot();
