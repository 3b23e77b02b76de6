<?php

declare( strict_types=1 );

namespace OMobile\Onboarding;

use OMobile\Runtime\Db;
use OMobile\Runtime\Manifest;

/**
 * Where the setup wizard is. Nothing else depends on it: the API works from activation on.
 *
 * @internal
 */
final class Onboarding {
	private const OPTION = 'omobile_onboarding_step';

	public static function is_own_plugin( mixed $links, mixed $plugin_file ): bool {
		return plugin_basename( Manifest::main_file() ) === $plugin_file;
	}

	public function step(): string {
		$steps = Manifest::load( 'routes' )['moveOnboarding']['input']['properties']['step']['enum'];
		$step  = get_option( self::OPTION );

		return in_array( $step, $steps, true ) ? $step : $steps[0];
	}

	public function move_to( string $step ): void {
		if ( ! update_option( self::OPTION, $step, false ) ) {
			Db::assert_ok();
		}
	}

	public function reset(): void {
		$this->move_to( 'welcome' );
	}

	/**
	 * @param array<string, string> $links The plugin's links on the Plugins page.
	 * @return array<string, string>
	 */
	public function add_plugin_link( array $links ): array {
		if ( 'done' === $this->step() ) {
			return $links;
		}

		$url  = admin_url( 'admin.php?page=omobile&tab=setup' );
		$link = sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html__( 'Set up', 'omobile' ) );

		return array( 'setup' => $link ) + $links;
	}
}
