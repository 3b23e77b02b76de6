<?php

namespace OForum\Tests\MembershipCheck;

use OForum\Tests\ForumTestCase;

final class MembershipCheckTest extends ForumTestCase {
	/** Site Health's finding with a plugin of this name active, or null. */
	private function finding_beside( $name ) {
		// Where get_plugins() keeps what it has read from the disk.
		wp_cache_set( 'plugins', array( '' => array( 'other/other.php' => array( 'Name' => $name ) ) ), 'plugins' );
		update_option( 'active_plugins', array( 'other/other.php' ) );
		$test = apply_filters( 'site_status_tests', array() )['direct']['oforum_membership']['test'] ?? null;

		return $test ? $test() : null;
	}

	public function test_site_health_says_how_open_the_forum_is_beside_a_plugin_that_it_cannot_ask() {
		$room = $this->room();

		$finding = $this->finding_beside( 'MemberPress <Pro>' );
		$this->assertSame( array( 'recommended', 'The forum is still open to everyone' ), array( $finding['status'], $finding['label'] ) );
		$this->assertStringContainsString( 'MemberPress &lt;Pro&gt;', $finding['description'] );
		$this->assertStringContainsString( 'edit each room', $finding['description'] );

		update_option( 'of_guest_read', 0 );
		$this->assertSame( 'The forum is still open to everyone who has an account', $this->finding_beside( 'Restrict Content' )['label'] );

		$by_role = array(
			'visibility'    => 'role',
			'required_role' => 'author',
		);
		$this->ok( 'admin', 'PUT', "rooms/{$room}", $by_role );
		$this->assertSame( 'good', $this->finding_beside( 'Restrict Content' )['status'] );
	}

	public function test_there_is_no_finding_beside_other_plugins() {
		$this->room();

		foreach ( array( 'Members', 'Paid Memberships Pro', 'Akismet' ) as $name ) {
			$this->assertNull( $this->finding_beside( $name ), $name );
		}
	}
}
