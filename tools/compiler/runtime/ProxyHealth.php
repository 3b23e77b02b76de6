<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * The proxy check in Tools > Site Health, with its button.
 *
 * @internal
 */
final class ProxyHealth {
	private const ACTION = 'plugin_slug_trust_cloudflare';

	public function __construct( private ProxyCheck $check, private Cloudflare $cloudflare ) {}

	/** @return array<string, mixed> */
	public function result(): array {
		$finding    = $this->check->run();
		$paragraphs = array_filter( array( $finding['detail'], $finding['remedy'] ) );

		return array(
			'test'        => 'plugin_slug_proxy',
			'label'       => $finding['title'],
			'status'      => $finding['remedy'] ? 'recommended' : 'good',
			'badge'       => array(
				'label' => 'PluginNamespace',
				'color' => 'blue',
			),
			'description' => '<p>' . implode( '</p><p>', array_map( 'esc_html', $paragraphs ) ) . '</p>',
			'actions'     => $finding['remedy'] ? self::actions( $finding['offers_cloudflare'] ) : '',
		);
	}

	/** Answers the button, on `admin_post_plugin_slug_trust_cloudflare`. */
	public function trust_cloudflare(): void {
		check_admin_referer( self::ACTION );
		if ( ! current_user_can( 'manage_options' ) ) {
			wp_die( esc_html__( 'Only an administrator can do this from Site Health.', 'plugin-slug' ), 403 );
		}

		try {
			$this->cloudflare->trust();
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), (int) $failure->status );
		}

		wp_safe_redirect( admin_url( 'site-health.php' ) );
		exit;
	}

	private static function actions( bool $offers_cloudflare ): string {
		$button = sprintf(
			'<p><a class="button" href="%s">%s</a></p>',
			esc_url( wp_nonce_url( admin_url( 'admin-post.php?action=' . self::ACTION ), self::ACTION ) ),
			esc_html__( 'Trust Cloudflare', 'plugin-slug' )
		);
		$link   = sprintf(
			'<p><a href="%s">%s</a></p>',
			esc_url( admin_url( 'admin.php?page=plugin_slug&tab=settings' ) ),
			esc_html__( 'Open PluginNamespace’s settings', 'plugin-slug' )
		);

		return $offers_cloudflare ? $button . $link : $link;
	}
}
