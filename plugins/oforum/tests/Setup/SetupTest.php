<?php

namespace OForum\Tests\Setup;

use OForum\Tests\ForumTestCase;

final class SetupTest extends ForumTestCase {
	private function set_up_forum( $input ) {
		return $this->ok( 'admin', 'PUT', 'admin/setup', $input );
	}

	private function links_in_row( $plugin ) {
		$this->act_as( 'admin' );

		return array_keys( apply_filters( 'plugin_action_links', array( 'deactivate' => '' ), "{$plugin}/{$plugin}.php" ) );
	}

	/** The buttons of the notices on the Plugins screen. */
	private function offers() {
		$this->next_request();
		$this->act_as( 'admin' );
		$page_before        = $GLOBALS['pagenow'];
		$GLOBALS['pagenow'] = 'plugins.php';
		ob_start();
		\OForum\Listeners::offer_setup();
		\OMobile\Listeners::offer_setup();
		$GLOBALS['pagenow'] = $page_before;
		preg_match_all( '#tab=setup">([^<]+)#', ob_get_clean(), $buttons );

		return $buttons[1];
	}

	private function activate_both( $network_wide = false ) {
		do_action( 'activated_plugin', 'oforum/oforum.php', $network_wide );
		do_action( 'activated_plugin', 'omobile/omobile.php', $network_wide );
	}

	public function test_each_plugin_offers_its_next_step_once_after_activation_on_one_site() {
		$this->activate_both();
		$this->assertSame( array( 'Set up your forum', 'Connect your app' ), $this->offers() );
		$this->assertSame( array(), $this->offers() );

		do_action( 'activated_plugin', 'other/other.php', false );
		$this->activate_both( true );
		$this->assertSame( array(), $this->offers() );
	}

	public function test_a_forum_with_rooms_is_not_asked_to_be_set_up() {
		$this->assertSame( array( 'setup', 'settings', 'deactivate' ), $this->links_in_row( 'oforum' ) );
		$this->ok( 'admin', 'POST', 'rooms', array( 'name' => 'General' ) );
		$this->activate_both();

		$this->assertSame( array( 'Connect your app' ), $this->offers() );
		$this->assertSame( array( 'settings', 'deactivate' ), $this->links_in_row( 'oforum' ) );
		$this->assertContains( 'settings', $this->links_in_row( 'omobile' ) );
	}

	public function test_repeating_it_adds_nothing_twice_and_leaves_what_is_not_given() {
		$this->set_up_forum(
			array(
				'rooms'        => array( 'Q & A', 'Ärger', 'q & a' ),
				'guests_read'  => false,
				'registration' => true,
			)
		);
		$state = $this->set_up_forum( array( 'rooms' => array( 'ärger', 'Q & A', 'Rides' ) ) );

		$this->assertSame( array( 'Q & A', 'Ärger', 'Rides' ), $state['rooms'] );
		$this->assertStringNotContainsString( 'Rides', $this->call( null, 'GET', 'rooms' )->json );
		$this->assertSame( '1', (string) get_option( 'users_can_register' ) );
	}

	public function test_registration_stays_closed_while_newcomers_would_be_editors_and_nothing_changes() {
		update_option( 'default_role', 'editor' );
		$input = array(
			'rooms'        => array( 'General' ),
			'registration' => true,
		);

		$reply = $this->call( 'admin', 'PUT', 'admin/setup', $input );

		$this->assertStringContainsString( 'New User Default Role', $reply->body['message'] );
		$this->assertEmpty( get_option( 'users_can_register' ) );
		$this->assertSame( array(), $this->ok( 'admin', 'GET', 'admin/setup' )['rooms'] );
		$this->assertSame( 403, $this->call( 'member', 'PUT', 'admin/setup', $input )->status );
	}
}
