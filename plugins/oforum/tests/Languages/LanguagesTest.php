<?php

namespace OForum\Tests\Languages;

use OForum\Languages\Languages;
use OForum\Tests\ForumTestCase;

final class LanguagesTest extends ForumTestCase {
	public function test_the_profile_decides_and_then_the_language_last_read_while_the_site_has_several() {
		$member = username_exists( 'member' );
		update_user_option( $member, 'of_locale', 'fr_FR' );
		$_SERVER['HTTP_X_OFORUM_LANGUAGE'] = 'fr_FR';

		$this->assertSame( 'en_US', Languages::of_member( $member ) );
		$this->assertFalse( Languages::has_header() );

		add_filter( 'of_site_locale', static fn() => 'es_ES' );
		$this->assertSame( 'fr_FR', Languages::of_member( $member ) );
		$this->assertSame( 'es_ES', Languages::of_member( username_exists( 'member2' ) ) );
		$this->assertTrue( Languages::has_header() );

		update_user_meta( $member, 'locale', 'de_DE' );
		$this->assertSame( 'de_DE', Languages::of_member( $member ) );
	}
}
