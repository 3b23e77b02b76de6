<?php

declare( strict_types=1 );

namespace OForum\Admin;

use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Assets\AdminApp;
use OForum\Runtime\Assets\PluginsScreen;

/** @internal */
final class Page {
	public function __construct( private ForumPage $forum_page, private Urls $urls ) {}

	public function add(): void {
		AdminApp::add(
			'manage_options',
			'dashicons-format-chat',
			'of-wrap',
			function (): array {
				// Opening the panel brings back a forum page that was deleted.
				$this->forum_page->ensure();

				return array(
					'forumUrl'    => $this->urls->forum(),
					'editPageUrl' => (string) get_edit_post_link( $this->forum_page->id(), 'raw' ),
					'roles'       => array_map( 'translate_user_role', wp_roles()->get_names() ),
				);
			}
		);
	}

	/**
	 * @param array<string, string> $links The plugin's links on the Plugins screen.
	 * @return array<string, string>
	 */
	public static function add_settings_link( array $links ): array {
		return current_user_can( 'manage_options' ) ? PluginsScreen::with_link( $links, 'settings', __( 'Settings', 'oforum' ) ) : $links;
	}

	/** Once, after activation. */
	public function announce_address(): void {
		if ( ! current_user_can( 'manage_options' ) || ! delete_option( ForumPage::DISPLACED ) ) {
			return;
		}
		/* translators: %s: an address. */
		$message = __( 'This site already has a page at /forum/, so OForum left it alone. The forum is at %s. To move it, change that page’s slug.', 'oforum' );

		printf( '<div class="notice notice-info"><p>%s</p></div>', esc_html( sprintf( $message, $this->urls->forum() ) ) );
	}
}
