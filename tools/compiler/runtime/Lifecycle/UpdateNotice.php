<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

/**
 * Tells admins that an update of the database failed, and lets them try again at once.
 *
 * @internal
 */
final class UpdateNotice {
	private const ACTION = 'plugin_slug_retry_update';

	public function __construct( private Installer $installer ) {}

	public function show(): void {
		$failure = $this->installer->is_ready() || ! current_user_can( 'manage_options' ) ? null : $this->installer->failure();
		if ( ! $failure ) {
			return;
		}

		printf(
			'<div class="notice notice-error"><p><strong>%s</strong> %s</p><p><code>%s</code></p><p><a class="button" href="%s">%s</a></p></div>',
			esc_html__( 'PluginNamespace could not update its database.', 'plugin-slug' ),
			esc_html__( 'Your data is kept. Its API is paused until the update succeeds; it is tried again every five minutes.', 'plugin-slug' ),
			esc_html( $failure['message'] ),
			esc_url( wp_nonce_url( admin_url( 'admin-post.php?action=' . self::ACTION ), self::ACTION ) ),
			esc_html__( 'Try again now', 'plugin-slug' )
		);
	}

	public function retry(): void {
		check_admin_referer( self::ACTION );
		if ( ! current_user_can( 'manage_options' ) ) {
			wp_die( esc_html__( 'Only an administrator can update the database.', 'plugin-slug' ), 403 );
		}

		$this->installer->install();

		$origin = wp_get_referer();
		wp_safe_redirect( $origin ? $origin : admin_url() );
		exit;
	}
}
