<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use OMobile\Config\TypedValue;
use OMobile\Versions\Version;

/**
 * Real apps read the same tables, so none of this may act on one: the keys start with `demo_`, the
 * announcement is off, and the rules name versions that nobody ships and set no minimum or store link.
 *
 * @internal
 * @phpstan-type Rows list<array<string, string|int>>
 */
final class DemoConfig {
	/** @return Rows */
	public static function flags(): array {
		$flag = static fn( string $flag_key, string $type, mixed $value, int $rollout_pct, string $description ): array => compact( 'flag_key', 'type', 'rollout_pct', 'description' ) + array( 'value' => TypedValue::encode( $value ) );

		return array(
			$flag( 'demo_new_checkout', 'boolean', true, 50, __( 'The one-page checkout.', 'omobile' ) ),
			$flag( 'demo_home_layout', 'string', 'grid', 25, __( 'How the home screen lists products.', 'omobile' ) ),
			$flag( 'demo_max_uploads', 'number', 10, 100, __( 'Photos to a review.', 'omobile' ) ),
			$flag( 'demo_welcome_tour', 'json', array( 'search', 'cart', 'account' ), 10, __( 'The screens that a new user is shown.', 'omobile' ) ),
		);
	}

	/** @return Rows */
	public static function values(): array {
		$entry = static fn( string $config_key, string $type, mixed $value, string $description ): array => compact( 'config_key', 'type', 'description' ) + array( 'value' => TypedValue::encode( $value ) );

		return array(
			$entry( 'demo_min_cart_value', 'number', 10, __( 'The smallest order.', 'omobile' ) ),
			$entry( 'demo_support_email', 'string', 'help@example.com', __( 'Where the help screen writes to.', 'omobile' ) ),
			$entry( 'demo_live_chat', 'boolean', false, __( 'Whether the help screen offers a chat.', 'omobile' ) ),
		);
	}

	/** @return Rows */
	public static function announcements(): array {
		return array(
			array(
				'type'   => 'banner',
				'title'  => __( 'Demo: free shipping this week', 'omobile' ),
				'body'   => __( 'This one is switched off, so no app shows it.', 'omobile' ),
				'active' => 0,
			),
		);
	}

	/** @return Rows */
	public static function version_rules(): array {
		$rule = static fn( string $platform, string $version, string $status, string $message ): array => compact( 'platform', 'version', 'status', 'message' ) + array(
			'version_key'  => (string) Version::key( $version ),
			'force_update' => (int) ( 'blocked' === $status ),
		);

		return array(
			$rule( 'all', '0.0.1-demo', 'blocked', __( 'Please update to keep using the app.', 'omobile' ) ),
			$rule( 'ios', '0.0.2-demo', 'deprecated', __( 'A newer version is ready.', 'omobile' ) ),
		);
	}
}
