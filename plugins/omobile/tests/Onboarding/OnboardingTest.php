<?php

namespace OMobile\Tests\Onboarding;

use OMobile\Tests\AppTestCase;
use OMobile_Onboarding;

final class OnboardingTest extends AppTestCase {
	public function test_the_step_is_kept_until_the_wizard_is_reset_and_the_secret_stays() {
		$secret = get_option( 'omobile_jwt_secret' );
		$this->assertSame( 'welcome', $this->save( 'GET', '/onboarding' )['step'] );

		foreach ( array( 'jwt', 'test-connection', 'push-config', 'test-push', 'done' ) as $step ) {
			$this->save( 'PUT', '/onboarding', compact( 'step' ) );
			$this->next_request();
			$this->assertSame( $step, get_option( 'omobile_onboarding_step' ) );
			$this->assertSame( $step, $this->save( 'GET', '/onboarding' )['step'] );
		}

		OMobile_Onboarding::reset();
		$this->assertSame( 'welcome', $this->save( 'GET', '/onboarding' )['step'] );
		$this->assertSame( $secret, get_option( 'omobile_jwt_secret' ) );
	}

	public function test_an_unknown_step_is_refused_and_a_damaged_one_reads_as_the_first() {
		$this->assertFails( 400, 'rest_invalid_param', $this->admin( 'PUT', '/onboarding', array( 'step' => 'later' ) ) );

		update_option( 'omobile_onboarding_step', array( 3 ) );
		$this->assertSame( 'welcome', $this->save( 'GET', '/onboarding' )['step'] );
	}

	public function test_a_demo_device_is_not_the_first_device() {
		$this->save( 'POST', '/demo' );
		$this->assertNull( $this->save( 'GET', '/onboarding' )['device'] );

		$this->app( 'POST', '/devices/register' );
		$this->assertSame( self::INSTALL, $this->save( 'GET', '/onboarding' )['device']['install_id'] );
	}

	public function test_the_plugins_page_leads_to_the_wizard_until_it_is_done() {
		$links = static fn( $plugin = 'omobile/omobile.php' ) => implode( '', apply_filters( 'plugin_action_links', array(), $plugin ) );
		$this->assertStringContainsString( 'tab=setup', $links() );
		$this->assertSame( '', $links( 'other/other.php' ) );

		$this->save( 'PUT', '/onboarding', array( 'step' => 'done' ) );
		$this->assertStringNotContainsString( 'tab=setup', $links() );
	}
}
