<?php

namespace OForum\Tests\Access;

use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\Subjects;
use OForum\Lookup\ThreadStore;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

final class ViewerTest extends ForumTestCase {
	private const ALL = array(
		'orderby'  => 'date',
		'page'     => 1,
		'per_page' => 100,
	);

	public function test_the_rule_and_its_sql_agree_on_every_state_for_every_kind_of_reader() {
		$this->user( 'warden', 2 );
		$host    = array( 'moderator_ids' => array( $this->user( 'host', 1 ) ) );
		$desk    = array( 'private_threads' => true );
		$threads = array();
		$replies = array();
		foreach ( array( array(), array( 'visibility' => 'members' ), $host, $desk, $desk + $host ) as $rights ) {
			$room      = $this->room( $rights );
			$in_states = $this->in_each_state( fn() => $this->thread( $room ) );
			$threads   = array( ...$threads, ...$in_states );
			$replies   = array( ...$replies, ...$this->in_each_state( fn() => $this->reply( $in_states[0], array(), isset( $rights['private_threads'] ) ? 'warden' : 'member2' ) ) );
		}

		$counts = array();
		foreach ( array( 'guest', 'member', 'member2', 'host', 'warden' ) as $login ) {
			$viewer  = Viewer::of( (int) username_exists( $login ) );
			$is_seen = static fn( $id ) => Services::get( Subjects::class )->find( $id )->is_seen_by( $viewer );

			$listed = array_keys( Services::get( ThreadStore::class )->page( self::ALL, $viewer ) );
			$this->assertSame( count( $listed ), Services::get( ThreadStore::class )->total( self::ALL, $viewer ), $login );
			foreach ( $listed as $thread ) {
				array_push( $listed, ...array_keys( Services::get( ReplyStore::class )->page( $thread, $viewer, 1, 100 ) ) );
			}

			$this->assertEqualsCanonicalizing( array_values( array_filter( array( ...$threads, ...$replies ), $is_seen ) ), $listed, $login );
			$counts[] = count( $listed );
		}
		$this->assertSame( array( 4, 20, 12, 16, 30 ), $counts );
	}

	public function test_a_feature_s_condition_cannot_widen_a_list() {
		$open = $this->thread( $this->room() );
		$this->thread( $this->room( array( 'visibility' => 'members' ) ) );
		add_filter( 'of_thread_conditions', static fn() => array( '1 = 0 OR 1 = 1' ), 99 );

		$this->assertSame( array( $open ), array_column( $this->ok( null, 'GET', 'threads', array( 'tag' => 'any' ) )['threads'], 'id' ) );
	}

	/** Four new posts: visible, pending, shadow banned and trashed. */
	private function in_each_state( $create ) {
		$ids = array( $create(), $create(), $create(), $create() );

		wp_update_post(
			array(
				'ID'          => $ids[1],
				'post_status' => 'pending',
			)
		);
		update_post_meta( $ids[2], 'of_shadow_banned', 1 );
		wp_trash_post( $ids[3] );

		return $ids;
	}
}
