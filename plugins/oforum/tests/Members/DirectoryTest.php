<?php

namespace OForum\Tests\Members;

use OForum\Members\OldMentions;
use OForum\Notifications\SenderNameStore;
use OForum\Runtime\Deadline;
use OForum\Runtime\PublicName;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class DirectoryTest extends ForumTestCase {
	public function test_only_those_with_a_post_that_the_caller_sees_are_suggested() {
		$room  = $this->room();
		$staff = $this->room(
			array(
				'name'          => 'Staff',
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$this->user( 'ann-customer' );
		$this->user( 'ann-poster', 1 );
		$this->user( 'ann-waiting' );
		$this->user( 'ann-staff', 1, 'editor' );
		$this->reply( $this->thread( $room, array(), 'ann-waiting' ), array(), 'ann-waiting' );
		$this->reply( $this->thread( $room ), array(), 'ann-poster' );
		$this->thread( $staff, array(), 'ann-staff' );

		$this->assertSame( array( 'ann-poster' ), $this->suggested( 'member', 'ann' ) );
		$this->assertSame( array( 'ann-poster', 'ann-staff', 'ann-waiting' ), $this->suggested( 'admin', 'Ann' ) );
	}

	public function test_an_exact_name_still_mentions_someone_who_never_took_part() {
		$this->user( 'customer' );
		$this->thread( $this->room(), array( 'content' => 'Ask @customer' ) );

		$this->assertSame( array( 'mention' ), $this->bell( 'customer' ) );
	}

	public function test_a_customer_is_to_members_and_moderators_an_account_that_does_not_exist() {
		$customer = $this->user( 'customer' );
		$this->user( 'moderator', 2 );

		foreach ( array(
			array( 'member', 'PUT', 'blocks/%d' ),
			array( 'moderator', 'GET', 'moderation/members/%d' ),
			array( 'moderator', 'PUT', 'moderation/members/%d' ),
			array( 'moderator', 'POST', 'moderation/members/%d/purge' ),
		) as list( $login, $method, $route ) ) {
			$reply = $this->call( $login, $method, sprintf( $route, $customer ) );
			$this->assertSame( 404, $reply->status, $route );
			$this->assertSame( $this->call( $login, $method, sprintf( $route, 999999 ) )->json, $reply->json );
		}
		$this->assertNotContains( $customer, $this->listed( 'moderator', '' ) );
		$this->assertSame( array( $customer ), $this->listed( 'admin', 'custom' ) );

		// Whoever can be a nuisance can be moderated.
		$this->report( 'customer', $this->thread( $this->room() ) );
		$this->assertSame( array( $customer ), $this->listed( 'moderator', 'custom' ) );
	}

	public function test_a_login_that_is_an_email_address_shows_nowhere_and_finds_nobody() {
		$this->user( 'moderator', 2 );
		$jane   = $this->jane();
		$thread = $this->thread( $this->room() );
		$reply  = $this->reply( $thread, array(), $jane );

		$this->assertSame(
			array( "Member {$jane}", "member.{$jane}", home_url( "/forum/profile/member.{$jane}/" ) ),
			array_values( wp_array_slice_assoc( $this->ok( null, 'GET', "replies/{$reply}" )['author'], array( 'name', 'username', 'url' ) ) )
		);
		$shown = $this->work();
		$this->assertCount( 1, $shown );
		foreach ( array( 'rooms', 'threads', 'search?q=answer', 'moderation/members', "moderation/members/{$jane}" ) as $route ) {
			$shown[] = $this->ok( 'moderator', 'GET', strtok( $route, '?' ), array( 'q' => 'answer' ) );
		}
		$shown[] = $this->ok( 'member', 'GET', 'notifications' );
		$this->assertDoesNotMatchRegularExpression( '/jane|shop/i', wp_json_encode( $shown ) );

		foreach ( array( 'jane', 'jane@shop.test', 'janeshop' ) as $guess ) {
			$this->assertSame( array(), $this->suggested( 'member', $guess ) );
			$this->assertSame( array(), $this->listed( 'moderator', $guess ) );
		}
		$this->assertSame( array( "member.{$jane}" ), $this->suggested( 'member', "member.{$jane}" ) );
		$this->assertSame( array( $jane ), $this->listed( 'moderator', "Member {$jane}" ) );

		$this->reply( $thread, array( 'content' => "Yes, @member.{$jane}." ) );
		$this->assertSame( array( 'mention' ), $this->bell( $jane ) );
	}

	public function test_a_chosen_name_is_shown_and_found_beside_a_username_that_stands_in() {
		$jane = $this->jane( 'Jane Doe' );
		$this->thread( $this->room(), array(), $jane );

		$found = $this->ok( 'member', 'GET', 'members', array( 'q' => 'jane' ) );

		$this->assertSame( array( "member.{$jane}" => 'Jane Doe' ), array_column( $found, 'name', 'username' ) );
	}

	#[TestWith( array( 'Jane (jane.other@mail.test)', true ) )]
	#[TestWith( array( 'janeshop-test-2', true ) )]
	#[TestWith( array( 'JaneShopTest', true ) )]
	#[TestWith( array( 'Jane', false ) )]
	#[TestWith( array( 'J@ne', false ) )]
	#[TestWith( array( '東京', false ) )]
	public function test_which_names_give_an_address_away( $name, $expected ) {
		$this->assertSame( $expected, PublicName::gives_address_away( $name, get_userdata( $this->jane() ) ) );
	}

	public function test_an_update_takes_addresses_out_of_stored_notifications() {
		global $wpdb;

		$jane = $this->jane();
		$this->reply( $this->thread( $this->room(), array( 'title' => 'Mail help@site.test' ) ), array(), $jane );
		$wpdb->query( "UPDATE {$wpdb->of_notifications} SET message = 'jane@shop.test replied to “Mail help@site.test”'" );

		$this->assertTrue( Services::get( SenderNameStore::class )->hide_addresses( new Deadline() ) );

		$this->assertSame( array( "Member {$jane} replied to “Mail help@site.test”" ), $this->bell( 'member', 'message' ) );
	}

	public function test_an_update_renames_the_stored_mentions_that_spell_an_address() {
		$jane   = $this->jane();
		$thread = $this->thread( $this->room(), array(), $jane );
		$html   = '<blockquote><p>@%1$s</p></blockquote><p>Hi @%1$s. Ask @member, @janeshop-tests or me@janeshop-test</p>';
		$old    = $this->reply(
			$thread,
			array(
				'content'  => sprintf( $html, 'janeshop-test' ),
				'markdown' => 'Hi @JaneShop-Test.',
			)
		);
		$short  = $this->reply( $thread, array( 'content' => '<p>Thanks @janeshop-test</p>' ) );
		$before = get_post( $old );

		$this->assertTrue( Services::get( OldMentions::class )->queue() );
		$guess = $this->reply( $thread, array( 'content' => '<p>Is it @janeshop-test?</p>' ) );
		$this->work();

		$this->assertSame( sprintf( $html, "member.{$jane}" ), get_post( $old )->post_content );
		$this->assertSame( "Hi @member.{$jane}.", get_post_meta( $old, 'of_markdown', true ) );
		$this->assertSame( $before->post_modified_gmt, get_post( $old )->post_modified_gmt );
		$this->assertSame( "<p>Thanks @member.{$jane}</p>", get_post( $short )->post_content );
		$this->assertSame( '<p>Is it @janeshop-test?</p>', get_post( $guess )->post_content );
	}

	public function test_a_renaming_that_is_killed_leaves_no_old_name_in_the_search_index() {
		$thread = $this->thread( $this->room(), array(), $this->jane() );
		$reply  = $this->reply( $thread, array( 'content' => '<p>Thanks @janeshop-test</p>' ) );
		$found  = fn() => $this->ok( null, 'GET', 'search', array( 'q' => 'janeshop' ) )['total'];
		$this->assertSame( 1, $found() );

		// The first thing that follows the write of the new text.
		$kill = static fn() => throw new \RuntimeException( 'Killed' );
		add_action( 'clean_post_cache', $kill );
		try {
			Services::get( OldMentions::class )->step( $reply, 0 );
			$this->fail( 'The step was not cut off.' );
		} catch ( \RuntimeException $error ) {
			$this->assertSame( 'Killed', $error->getMessage() );
		}
		remove_action( 'clean_post_cache', $kill );
		Services::get( OldMentions::class )->step( $reply, 0 );

		$this->assertSame( 0, $found() );
	}

	private function jane( $display_name = '' ) {
		$id = wp_insert_user(
			compact( 'display_name' ) + array(
				'user_login' => 'jane@shop.test',
				'user_email' => 'jane@shop.test',
				'user_pass'  => 'password',
			)
		);
		update_user_option( $id, 'of_permission_level', 1 );

		return $id;
	}

	private function suggested( $login, $q ) {
		return array_column( $this->ok( $login, 'GET', 'members', compact( 'q' ) ), 'username' );
	}

	private function listed( $login, $search ) {
		return array_column( $this->ok( $login, 'GET', 'moderation/members', compact( 'search' ) ), 'id' );
	}
}
