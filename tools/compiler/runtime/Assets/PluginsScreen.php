<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Assets;

use PluginNamespace\Runtime\Manifest;

/**
 * What the plugin adds to WordPress's Plugins screen: links in its row, and the next step after activation.
 *
 * @internal
 */
final class PluginsScreen {
	private const JUST_ACTIVATED = 'plugin_slug_just_activated';

	public static function is_open(): bool {
		return 'plugins.php' === ( $GLOBALS['pagenow'] ?? null );
	}

	public static function is_own_row( mixed $links, mixed $plugin_file ): bool {
		return plugin_basename( Manifest::main_file() ) === $plugin_file;
	}

	/**
	 * @param array<string, string> $links The links of the plugin's row.
	 * @return array<string, string> With a link to a tab of the admin app in front.
	 */
	public static function with_link( array $links, string $tab, string $label ): array {
		return array( $tab => sprintf( '<a href="%s">%s</a>', esc_url( AdminApp::url( $tab ) ), esc_html( $label ) ) ) + $links;
	}

	/** Whoever activates for a whole network is not about to set up one site. */
	public static function note_activation( mixed $plugin_file, mixed $network_wide = false ): void {
		if ( ! $network_wide && plugin_basename( Manifest::main_file() ) === $plugin_file ) {
			update_option( self::JUST_ACTIVATED, 1, false );
		}
	}

	/** True once after each activation. */
	public static function take_activation(): bool {
		return delete_option( self::JUST_ACTIVATED );
	}

	/** A notice and no redirect, which would hide the result of activating several plugins at once. */
	public static function offer_setup( string $message, string $button ): void {
		printf(
			'<div class="notice notice-info is-dismissible"><p>%s</p><p><a class="button button-primary" href="%s">%s</a></p></div>',
			esc_html( $message ),
			esc_url( AdminApp::url( 'setup' ) ),
			esc_html( $button )
		);
	}
}
