<?php
/**
 * Plugin Name:       OMobile
 * Description:       Makes this site the whole backend of a mobile app.
 * Version:           1.1.0
 * Requires at least: 6.0
 * Requires PHP:      8.0
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       omobile
 * Domain Path:       /languages
 */

// PHP 5.6 must be able to parse this file, so it has no type declarations.

defined( 'ABSPATH' ) || exit;

if ( version_compare( PHP_VERSION, '8.0', '<' ) ) {
	add_action(
		'admin_notices',
		static function () {
			/* translators: %s: a PHP version. */
			$message = sprintf( __( 'OMobile is paused: it needs PHP 8.0 or later, and this site runs PHP %s. Ask your host to update PHP.', 'omobile' ), PHP_VERSION );

			echo '<div class="notice notice-error"><p>' . esc_html( $message ) . '</p></div>';
		}
	);
	return;
}

require __DIR__ . '/generated/Runtime/autoload.php';

register_activation_hook( __FILE__, array( OMobile\Runtime\Lifecycle\Activation::class, 'activate' ) );
register_deactivation_hook( __FILE__, array( OMobile\Runtime\Lifecycle\Activation::class, 'deactivate' ) );

OMobile\Runtime\Plugin::boot();
