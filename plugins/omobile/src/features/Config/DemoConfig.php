<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;

/**
 * Real apps read the same tables, so the demo's keys start with `demo_`.
 *
 * @internal
 * @phpstan-import-type DemoRows from \OMobile\Demo\DemoStore
 */
final class DemoConfig {
	public function __construct( private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array(
				'flags'         => 'omobile_flags',
				'remote_config' => 'omobile_remote_config',
			),
			seed: fn() => $this->seed(),
		);

		return $sets;
	}

	private function seed(): void {
		$this->store->add( 'omobile_flags', self::flags() );
		$this->store->add( 'omobile_remote_config', self::values() );
	}

	/** @return DemoRows */
	private static function flags(): array {
		return array(
			self::flag( 'demo_new_checkout', 'boolean', true, 50, __( 'The one-page checkout.', 'omobile' ) ),
			self::flag( 'demo_home_layout', 'string', 'grid', 25, __( 'How the home screen lists products.', 'omobile' ) ),
			self::flag( 'demo_max_uploads', 'number', 10, 100, __( 'Photos to a review.', 'omobile' ) ),
			self::flag( 'demo_welcome_tour', 'json', array( 'search', 'cart', 'account' ), 10, __( 'The screens that a new user is shown.', 'omobile' ) ),
		);
	}

	/** @return DemoRows */
	private static function values(): array {
		return array(
			self::value( 'demo_min_cart_value', 'number', 10, __( 'The smallest order.', 'omobile' ) ),
			self::value( 'demo_support_email', 'string', 'help@example.com', __( 'Where the help screen writes to.', 'omobile' ) ),
			self::value( 'demo_live_chat', 'boolean', false, __( 'Whether the help screen offers a chat.', 'omobile' ) ),
		);
	}

	/** @return array<string, string|int> */
	private static function flag( string $flag_key, string $type, mixed $value, int $rollout_pct, string $description ): array {
		return compact( 'flag_key', 'type', 'rollout_pct', 'description' ) + array( 'value' => TypedValue::encode( $value ) );
	}

	/** @return array<string, string> */
	private static function value( string $config_key, string $type, mixed $value, string $description ): array {
		return compact( 'config_key', 'type', 'description' ) + array( 'value' => TypedValue::encode( $value ) );
	}
}
