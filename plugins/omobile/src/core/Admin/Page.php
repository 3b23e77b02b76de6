<?php

declare( strict_types=1 );

namespace OMobile\Admin;

use OMobile\Access\Gate;
use OMobile\Runtime\Assets\AdminApp;
use OMobile\Runtime\Assets\PluginsScreen;

/** @internal */
final class Page {
	public function add(): void {
		$capability = Gate::admin_capability();
		$groups     = self::groups();
		AdminApp::add( $capability, 'dashicons-smartphone', 'omobile-wrap', static fn(): array => array( 'groups' => $groups ) );

		// Each entry leads to the same page, which opens the group's first tab.
		foreach ( $groups as $id => $label ) {
			$target = array_key_first( $groups ) === $id ? 'omobile' : "admin.php?page=omobile&group={$id}";
			add_submenu_page( 'omobile', 'OMobile', esc_html( $label ), $capability, $target );
		}
	}

	/**
	 * @param array<string, string> $links The plugin's links on the Plugins screen.
	 * @return array<string, string>
	 */
	public static function add_settings_link( array $links ): array {
		return current_user_can( Gate::admin_capability() ) ? PluginsScreen::with_link( $links, 'settings', __( 'Settings', 'omobile' ) ) : $links;
	}

	/** @return array<string, string> The groups of tabs: each one's label by its id, in order. */
	private static function groups(): array {
		return array(
			'overview'   => __( 'Overview', 'omobile' ),
			'app'        => __( 'App', 'omobile' ),
			'push'       => __( 'Push', 'omobile' ),
			'backend'    => __( 'Backend', 'omobile' ),
			'monitoring' => __( 'Monitoring', 'omobile' ),
			'auth'       => __( 'Auth', 'omobile' ),
			'system'     => __( 'System', 'omobile' ),
		);
	}
}
