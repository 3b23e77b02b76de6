<?php

declare( strict_types=1 );

namespace OMobile\Onboarding;

use OMobile\Access\Gate;
use OMobile\Runtime\Assets\PluginsScreen;
use OMobile\Runtime\Db;
use OMobile\Runtime\Manifest;

/**
 * Where the setup wizard is. Nothing else depends on it: the API works from activation on.
 *
 * @internal
 */
final class Onboarding {
	private const OPTION = 'omobile_onboarding_step';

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
		return 'done' === $this->step() ? $links : PluginsScreen::with_link( $links, 'setup', __( 'Set up', 'omobile' ) );
	}

	public function offer_after_activation(): void {
		if ( current_user_can( Gate::admin_capability() ) && PluginsScreen::take_activation() && 'done' !== $this->step() ) {
			PluginsScreen::offer_setup(
				__( 'OMobile is active. A few short steps check that an app can reach this site.', 'omobile' ),
				__( 'Connect your app', 'omobile' )
			);
		}
	}
}
