<?php

namespace OForum\Tests\Uploads;

use OForum\Access\Viewer;
use OForum\Pages\Screen;
use OForum\Runtime\Manifest;
use OForum\Runtime\Services;
use OForum\Uploads\Folder;
use OForum\Uploads\VisibilityWatch;

class PublicCopiesTest extends UploadsTestCase {
	private const SECRET = 'The wages of everyone';

	private $room;
	private $staff;
	private $thread;
	private $reply;
	private $content;

	protected function setUp(): void {
		parent::setUp();
		$this->room  = $this->room();
		$this->staff = $this->room(
			array(
				'name'       => 'Staff',
				'visibility' => 'members',
			)
		);
		update_option( 'of_trust_threshold_1', 1 );
		$this->thread = $this->thread( $this->room, array(), 'member2' );

		$file          = $this->send_file( 'member2', 'wages.txt', self::SECRET )->body['url'];
		$image         = $this->send_image( 'member2', self::draw( 'png', 40, 20 ) )->body['url'];
		$this->content = "<p><a href=\"{$file}\">wages.txt</a><img src=\"{$image}\"></p>";
	}

	public function test_nothing_on_disk_is_readable_until_guests_see_the_post() {
		$this->assertSame( array(), $this->on_disk( 'public' ) );
		$this->post();

		$sealed = $this->on_disk( 'sealed' );
		$this->assertCount( 2, $sealed );
		$this->assertDoesNotMatchRegularExpression( '/wages|PNG|IHDR/', implode( '', $sealed ) . implode( '', array_keys( $sealed ) ) );
		$public = $this->on_disk( 'public' );
		$this->assertEqualsCanonicalizing( array( 'bin', 'png' ), array_map( static fn( $path ) => substr( $path, -3 ), array_keys( $public ) ) );
		$this->assertContains( self::SECRET, $public );
	}

	public function test_each_way_of_hiding_a_post_withdraws_its_copies_in_the_same_request() {
		$this->post();
		$page     = (int) get_option( 'oforum_page_id' );
		$set      = static fn( $id, $field, $value ) => static fn() => wp_update_post( array( 'ID' => $id ) + array( $field => $value ) );
		$call     = fn( $method, $route, $input = array() ) => fn() => $this->ok( 'admin', $method, $route, $input );
		$in_staff = $this->thread( $this->staff );
		$activate = function () {
			$this->next_request();
			do_action( 'of_review_uploads' );
		};
		$is_open  = static fn( $open, $page_id ) => $open && ! get_post_meta( $page_id, '_levels', true );
		add_filter( 'of_forum_can_view', $is_open, 10, 2 );

		$ways = array(
			'reply trashed'   => array( $call( 'DELETE', "replies/{$this->reply}" ), fn() => wp_untrash_post( $this->reply ) ),
			'thread trashed'  => array( fn() => wp_trash_post( $this->thread ), fn() => wp_untrash_post( $this->thread ) ),
			'reply pending'   => array( $set( $this->reply, 'post_status', 'pending' ), $set( $this->reply, 'post_status', 'publish' ) ),
			'thread pending'  => array( $set( $this->thread, 'post_status', 'pending' ), $set( $this->thread, 'post_status', 'publish' ) ),
			'shadow ban'      => array( fn() => add_post_meta( $this->reply, 'of_shadow_banned', 1 ), fn() => delete_post_meta( $this->reply, 'of_shadow_banned' ) ),
			'edited out'      => array( $call( 'PUT', "replies/{$this->reply}", array( 'content' => 'Gone' ) ), $set( $this->reply, 'post_content', $this->content ) ),
			'thread moved'    => array( $call( 'PUT', "threads/{$this->thread}", array( 'room_id' => $this->staff ) ), $call( 'PUT', "threads/{$this->thread}", array( 'room_id' => $this->room ) ) ),
			'room restricted' => array( $call( 'PUT', "rooms/{$this->room}", array( 'visibility' => 'members' ) ), $call( 'PUT', "rooms/{$this->room}", array( 'visibility' => 'public' ) ) ),
			'private threads' => array( $call( 'PUT', "rooms/{$this->room}", array( 'private_threads' => true ) ), $call( 'PUT', "rooms/{$this->room}", array( 'private_threads' => false ) ) ),
			'new parent room' => array( $call( 'PUT', "rooms/{$this->room}", array( 'parent_id' => $this->staff ) ), $call( 'PUT', "rooms/{$this->room}", array( 'parent_id' => 0 ) ) ),
			'private page'    => array( $set( $page, 'post_status', 'private' ), $set( $page, 'post_status', 'publish' ) ),
			'page password'   => array( $set( $page, 'post_password', 'secret' ), $set( $page, 'post_password', '' ) ),
			'membership'      => array( static fn() => add_post_meta( $page, '_levels', 'gold' ), static fn() => delete_post_meta( $page, '_levels' ) ),
			'no guests'       => array( static fn() => update_option( 'of_guest_read', 0 ), static fn() => update_option( 'of_guest_read', 1 ) ),
			'no copies'       => array( static fn() => update_option( 'of_public_copies', 0 ), static fn() => update_option( 'of_public_copies', 1 ) ),
			'deactivated'     => array( static fn() => do_action( 'deactivate_plugin', plugin_basename( Manifest::main_file() ), false ), $activate ),
			'merged'          => array( $call( 'POST', "threads/{$this->thread}/merge", array( 'into' => $in_staff ) ), $call( 'PUT', "threads/{$in_staff}", array( 'room_id' => $this->room ) ) ),
			'room deleted'    => array( $call( 'DELETE', "rooms/{$this->room}", array( 'move_to' => $this->staff ) ), $call( 'PUT', "rooms/{$this->staff}", array( 'visibility' => 'public' ) ) ),
		);
		foreach ( $ways as $way => list( $hide, $show ) ) {
			$hide();
			$this->end_request();
			$this->assertSame( array(), $this->on_disk( 'public' ), $way );

			$show();
			// One minute's run notices an open room, and the next publishes.
			$this->work();
			$this->work();
			$this->assertCount( 2, $this->on_disk( 'public' ), $way );
		}

		wp_delete_post( $in_staff, true );
		$this->assertSame( array( array(), array() ), array( $this->on_disk( 'public' ), $this->on_disk( 'sealed' ) ) );
	}

	public function test_a_rule_that_no_hook_announces_is_noticed_within_a_minute_and_purges_caches() {
		$this->post();
		$purges = array();
		add_action(
			'of_purge_urls',
			static function ( $urls ) use ( &$purges ) {
				$purges[] = $urls;
			}
		);

		add_filter( 'of_room_can_view', '__return_false' );
		$this->work();

		$this->assertSame( array( array(), array( array() ) ), array( $this->on_disk( 'public' ), $purges ) );
	}

	public function test_a_guests_page_view_notices_such_a_rule_too() {
		$this->post();
		$this->act_as( null );

		add_filter( 'of_room_can_view', '__return_false' );
		do_action( 'of_showing_screen', new Screen( 'forum-index', array(), array() ), Viewer::current() );
		$this->end_request();

		$this->assertSame( array(), $this->on_disk( 'public' ) );
	}

	public function test_the_daily_check_mends_what_was_changed_behind_its_back() {
		global $wpdb;

		$this->post();
		$wpdb->update( $wpdb->posts, array( 'post_content' => 'Gone' ), array( 'ID' => $this->reply ) );
		$daily = function () {
			do_action( 'of_review_uploads' );
			$this->work();

			return count( $this->on_disk( 'public' ) );
		};

		$this->assertSame( 0, $daily() );
		$wpdb->update( $wpdb->posts, array( 'post_content' => $this->content ), array( 'ID' => $this->reply ) );
		$this->assertSame( 2, $daily() );
		Services::get( Folder::class )->clear( 'public' );
		$this->assertStringNotContainsString( '/uploads/', $this->ok( null, 'GET', "replies/{$this->reply}" )['content'] );
		$this->assertSame( 2, $daily() );
	}

	public function test_a_post_that_is_hidden_while_its_copy_is_written_keeps_none() {
		global $wpdb;

		$was_written = false;
		$hide        = function ( $sql ) use ( $wpdb, &$was_written ) {
			if ( ! $was_written && $this->on_disk( 'public' ) ) {
				$was_written = true;
				$wpdb->query( "UPDATE {$wpdb->of_reply_lookup} SET state = 'removed'" );
			}

			return $sql;
		};
		add_filter( 'query', $hide );
		$this->post();

		$this->assertSame( array( true, array() ), array( $was_written, $this->on_disk( 'public' ) ) );
	}

	public function test_readers_get_the_copies_and_an_edit_that_sends_them_back_keeps_everything() {
		$id     = $this->thread( $this->room, array( 'content' => $this->content ), 'member2' );
		$stored = get_post( $id )->post_content;
		$page   = $this->printed( null, $id );
		$shown  = $this->ok( 'admin', 'GET', "threads/{$id}" )['content'];

		$this->assertMatchesRegularExpression( '~<img src="[^"]*/uploads/oforum/public/../\w{32}\.png\?of_image=\w{32}" width="40" height="20"~', $page );
		$this->assertMatchesRegularExpression( '~data-size="21 B" href="[^"]*/public/../\w{32}\.bin\?of_file=\w{32}" download="wages.txt"~', $page );
		$this->assertStringContainsString( '/uploads/', $shown );
		$this->assertStringNotContainsString( '/uploads/', $this->printed( 'member2', $id ) );

		$this->assertNull( $this->ok( 'admin', 'PUT', "threads/{$id}", array( 'content' => $shown ) )['edited_at'] );
		$this->ok( 'admin', 'PUT', "threads/{$id}", array( 'content' => preg_replace( '/ (width|height)="\d+"/', '', $page ) ) );
		$this->assertStringContainsString( $stored, get_post( $id )->post_content );
		$this->assertCount( 2, $this->on_disk( 'public' ) );
	}

	private function post() {
		$this->reply = $this->reply( $this->thread, array( 'content' => $this->content ) );
	}

	private function end_request() {
		$watch = Services::get( VisibilityWatch::class );
		if ( has_action( 'shutdown', array( $watch, 'review' ) ) ) {
			$watch->review();
		}
	}
}
