<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Assets;

use PluginNamespace\Runtime\Manifest;

/**
 * The plugin's one page in wp-admin, which the React app fills.
 *
 * @internal
 */
final class AdminApp {
	/**
	 * Call on `admin_menu`.
	 *
	 * @param string                           $root_id The id of the element that the app renders into.
	 * @param callable(): array<string, mixed> $data    What the app needs besides the API.
	 */
	public static function add( string $capability, string $icon, string $root_id, callable $data ): void {
		$page = add_menu_page(
			'PluginNamespace',
			'PluginNamespace',
			$capability,
			'plugin-slug',
			static function () use ( $root_id ): void {
				printf(
					'<div id="%s" class="kit-root"><noscript><p class="notice notice-warning">%s</p></noscript></div>',
					esc_attr( $root_id ),
					esc_html__( 'This page needs JavaScript. Turn it on in your browser, then reload.', 'plugin-slug' )
				);
			},
			$icon
		);

		add_action( "load-{$page}", static fn() => add_action( 'admin_enqueue_scripts', static fn() => self::enqueue( $data() ), 100 ) );
	}

	public static function url( string $tab ): string {
		return admin_url( "admin.php?page=plugin-slug&tab={$tab}" );
	}

	/** @param array<string, mixed> $data */
	private static function enqueue( array $data ): void {
		// As on the block editor's page: this script swaps emoji for images, in text that React goes on using.
		remove_action( 'admin_print_scripts', 'print_emoji_detection_script' );

		$bundle = new Bundle( 'admin' );
		// Core has translations for most of what the bundled components say. WordPress 6.0's default path, null, is deprecated.
		$core = json_decode( (string) load_script_textdomain( 'wp-components', 'default', '' ), true );

		$bundle->enqueue(
			array(
				'kitBoot' => array(
					'version'      => Manifest::get( 'version' ),
					'restUrl'      => rest_url(),
					'nonce'        => wp_create_nonce( 'wp_rest' ),
					'nonceUrl'     => admin_url( 'admin-ajax.php?action=rest-nonce' ),
					'rtl'          => is_rtl(),
					'translations' => array(
						'plugin-slug' => $bundle->translations(),
						'default'     => $core['locale_data']['messages'] ?? new \stdClass(),
					),
					'data'         => (object) $data,
				),
			)
		);
	}
}
