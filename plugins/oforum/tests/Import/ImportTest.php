<?php

namespace OForum\Tests\Import;

use OForum\Indexing\Rebuild;
use OForum\Levels\Levels;
use OForum\Runtime\Services;

final class ImportTest extends ImportTestCase {
	private const TOTALS = array(
		'forum'        => array( 8, 7, 0, 1 ),
		'topic'        => array( 11, 9, 0, 2 ),
		'reply'        => array( 9, 5, 0, 4 ),
		'tag'          => array( 4, 3, 0, 1 ),
		'subscription' => array( 8, 4, 0, 4 ),
		'favourite'    => array( 2, 2, 0, 0 ),
		'moderator'    => array( 4, 2, 0, 2 ),
		'ban'          => array( 1, 1, 0, 0 ),
	);

	public function test_favourites_are_reported_as_skipped_where_no_feature_keeps_them() {
		OldForum::awkward();
		remove_all_actions( 'of_favourite_imported' );

		$run = $this->import();

		$this->assertSame( array( 2, 0, 0, 2 ), self::totals( $run )['favourite'] );
		$this->assertArrayHasKey( 'favourite not_kept', self::notes( $run ) );
	}

	public function test_the_report_accounts_for_every_row_and_a_dry_run_foretells_it() {
		$old    = OldForum::awkward();
		$writes = preg_grep( '/^\s*(INSERT|UPDATE|DELETE|REPLACE)/i', $this->queries_of( fn() => $this->import( true ) ) );
		$this->assertNotEmpty( $writes );
		$this->assertSame( array(), preg_grep( '/of_import_runs|oforum_lock_import/', $writes, PREG_GREP_INVERT ) );

		$dry = $this->ok( 'admin', 'GET', 'admin/import' )['run'];
		$run = $this->import();
		$this->assertSame( self::TOTALS, self::totals( $run ) );
		$this->assertSame( array( $run['totals'], $run['notes'] ), array( $dry['totals'], $dry['notes'] ) );

		$expected = array(
			'forum flattened'           => array( $old->deep ),
			'forum no_parent'           => array( $old->cut_off ),
			'topic recovered'           => array( $old->lost ),
			'topic spam'                => array( $old->spam ),
			'topic trash'               => array( $old->trash ),
			'reply early'               => array( $old->early ),
			'reply no_author'           => array( $old->answer ),
			'subscription duplicate'    => array( $old->topic ),
			'moderator forum_moderator' => array( $old->local ),
			'moderator banned'          => array( $old->blocked ),
		);
		$this->assertEquals( $expected, array_intersect_key( self::notes( $run ), $expected ) );
		$this->assertSame( array_sum( array_column( $run['totals'], 'skipped' ) ), array_sum( array_map( static fn( $note ) => $note['skipped'] * $note['count'], $run['notes'] ) ) );
		$this->assertSame( array(), array_intersect( array_column( $run['notes'], 'message' ), array_column( $run['notes'], 'code' ) ) );
	}

	public function test_awkward_posts_arrive_whole() {
		update_option( 'gmt_offset', 2 );
		$old = OldForum::awkward();
		$this->import();
		$thread = fn( $id ) => $this->ok( 'admin', 'GET', "threads/{$this->ours( $id )}" );

		$topic = $thread( $old->topic );
		$this->assertSame( '<p>Use <code>&lt;b&gt;</code> here.</p><p>See <a href="https://example.com/?a=1&amp;b=2" rel="nofollow ugc">https://example.com/?a=1&amp;b=2</a></p>', $topic['content'] );
		$this->assertSame( array( 'Help & advice', true, false, 3, '2020-05-01T10:00:00Z', '2020-05-03T10:00:00Z' ), array( $topic['room']['name'], $topic['sticky'], $topic['closed'], $topic['reply_count'], $topic['created_at'], $topic['last_reply']['created_at'] ) );
		$this->assertSame( array( 'C++', 'Q&A' ), array_column( $topic['tags'], 'name' ) );

		$replies = $this->ok( null, 'GET', 'replies', array( 'thread_id' => $topic['id'] ) )['replies'];
		$this->assertSame( array( '<p>Early</p>', '<p>First</p>', '<p>Answer</p>' ), array_column( $replies, 'content' ) );
		$this->assertSame( array( 'First Member', 'Second Member', 'Deleted member' ), array_column( array_column( $replies, 'author' ), 'name' ) );
		$this->assertSame( array( 0, 0, $replies[1]['id'] ), array_column( $replies, 'parent_id' ) );

		$twin = $thread( $old->twin );
		$this->assertSame( array( 'Same title', true, true ), array( $twin['title'], $twin['sticky'], $twin['closed'] ) );
		$this->assertSame( array( 'same-title', "same-title-{$twin['id']}" ), array( get_post( $topic['id'] )->post_name, get_post( $twin['id'] )->post_name ) );
		$this->assertSame( '東京の天気', rawurldecode( get_post( $this->ours( $old->tokyo ) )->post_name ) );
		$this->assertSame( 'Zoë & Co', $thread( $old->tokyo )['author']['name'] );
		$this->assertDoesNotMatchRegularExpression( '/zoe@|192\.0/', wp_json_encode( get_post_meta( $this->ours( $old->tokyo ) ) ) );
		$this->assertSame( array( 'pending', '2020-05-01T10:00:00Z' ), array( $thread( $old->waiting )['status'], $thread( $old->waiting )['created_at'] ) );
		$this->assertTrue( $thread( $old->old )['closed'] );
		$this->assertSame( 'Recovered threads', $thread( $old->lost )['room']['name'] );
		$this->assertSame( 1, $this->ok( null, 'GET', 'search', array( 'q' => '天気' ) )['total'] );

		$rooms = $this->ok( 'admin', 'GET', 'rooms' );
		$this->assertSame( $this->ours( $old->help ), array_column( $rooms, 'parent_id', 'name' )['Deep'] );
		$this->assertSame( 'search-2', array_column( $rooms, 'slug', 'name' )['Search'] );

		$lists = fn() => array( $this->ok( 'admin', 'GET', 'rooms' ), $this->ok( 'admin', 'GET', 'threads' ) );
		$after = $lists();
		Services::get( Rebuild::class )->run( 'intval' );
		$this->assertSame( $lists(), $after );
	}

	public function test_nothing_is_shown_to_more_people_than_before() {
		$old = OldForum::awkward();
		OldForum::post( 'forum', 'Group', 0, array( 'post_status' => 'private' ), array( 'group_ids' => array( 3 ) ) );
		OldForum::post( 'forum', 'Password', 0, array( 'post_password' => 'x' ) );
		OldForum::post( 'forum', 'Under staff', OldForum::post( 'forum', 'Between', $old->hidden ) );
		$ring = OldForum::post( 'forum', 'Ring' );
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_parent' => OldForum::post( 'forum', 'Ring too', $ring ) ), array( 'ID' => $ring ) );
		OldForum::post( 'topic', 'Private topic', $old->help, array( 'post_status' => 'private' ) );
		$this->import();

		$rooms  = fn( $login ) => array_column( $this->ok( $login, 'GET', 'rooms' ), 'name' );
		$titles = fn( $login ) => array_column( $this->ok( $login, 'GET', 'threads' )['threads'], 'title' );
		$public = array( 'Same title', 'Same title', '東京の天気', 'In a closed forum' );
		$this->assertSame( array( 'Help & advice', 'Setup', 'Search' ), $rooms( null ) );
		$this->assertSame( array( 'Help & advice', 'Setup', 'Lounge', 'Deep', 'Search' ), $rooms( 'member2' ) );
		$this->assertCount( 14, $rooms( 'admin' ) );
		$this->assertEqualsCanonicalizing( $public, $titles( null ) );
		$this->assertEqualsCanonicalizing( array( ...$public, 'For members' ), $titles( 'member2' ) );

		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_status' => 'hidden' ), array( 'ID' => $old->setup ) );
		$this->assertSame( array( $old->setup ), self::notes( $this->import() )['forum restricted_again'] );
		$this->assertSame( array( 'Help & advice', 'Search' ), $rooms( null ) );
	}

	public function test_members_keep_their_standing_and_what_they_follow() {
		$old = OldForum::awkward();
		$this->import();

		$this->assertSame( array( 2, 2, -1, 1, 1 ), array_map( array( Levels::class, 'of' ), array( $old->key, $old->local, $old->blocked, $old->member, $old->member2 ) ) );
		$this->assertSame( 'publish', $this->try_reply( 'member2', $this->ours( $old->topic ) )->body['status'] );
		$this->assertSame( 8, $this->ok( 'member', 'GET', 'me' )['post_count'] );

		$follows = fn( $login ) => array_column( $this->ok( $login, 'GET', 'subscriptions' ), 'object_id' );
		$this->assertEqualsCanonicalizing( array_map( array( $this, 'ours' ), array( $old->help, $old->topic, $old->twin ) ), $follows( 'member2' ) );
		$this->assertSame( array( $this->ours( $old->setup ) ), $follows( 'member' ) );
		$this->assertSame( array( 'Same title' ), array_column( $this->ok( 'member', 'GET', 'bookmarks' ), 'title' ) );
		$this->assertSame( array( '東京の天気' ), array_column( $this->ok( 'member2', 'GET', 'bookmarks' ), 'title' ) );
	}

	public function test_it_tells_nobody_and_changes_nothing_of_bbpress() {
		global $wpdb;

		$old    = OldForum::awkward();
		$source = static fn() => array_map(
			static fn( $sql ) => $wpdb->get_results( $sql, ARRAY_N ), // phpcs:ignore WordPress.DB.PreparedSQL
			array(
				"SELECT * FROM {$wpdb->posts} p LEFT JOIN {$wpdb->postmeta} m ON m.post_id = p.ID WHERE post_type IN ('forum', 'topic', 'reply') ORDER BY ID, meta_id",
				"SELECT * FROM {$wpdb->usermeta} WHERE meta_key REGEXP 'bbp|capabilities' ORDER BY umeta_id",
				"SELECT * FROM {$wpdb->options} WHERE option_name REGEXP 'bbp'",
				"SELECT * FROM {$wpdb->term_taxonomy} NATURAL JOIN {$wpdb->term_relationships}",
			)
		);
		$before = $source();
		$fired  = did_action( 'of_thread_created' ) + did_action( 'of_reply_created' );
		$this->import();

		$this->assertSame( $before, $source() );
		$this->assertSame( $fired, did_action( 'of_thread_created' ) + did_action( 'of_reply_created' ) );
		$this->assertSame( array(), $this->work() );
		$this->assertSame( array(), $this->bell( 'member2' ) );

		$this->ok( 'admin', 'POST', "replies/{$this->ours( $old->held )}/approve" );
		$this->work();
		$this->assertCount( 1, $this->bell( 'member2' ) );
	}

	public function test_a_second_run_adds_only_what_is_new_and_undoes_nothing() {
		$old = OldForum::awkward();
		$this->import();
		$this->ok( 'member2', 'DELETE', "subscriptions/thread/{$this->ours( $old->topic )}" );
		$this->ok( 'admin', 'PUT', "moderation/members/{$old->key}", array( 'level' => 1 ) );
		$this->ok( 'admin', 'POST', "threads/{$this->ours( $old->twin )}/merge", array( 'into' => $this->ours( $old->topic ) ) );
		$this->ok( 'member2', 'DELETE', "subscriptions/thread/{$this->ours( $old->topic )}" );
		wp_delete_post( $this->ours( $old->tokyo ), true );

		OldForum::post( 'reply', 'To the merged one', $old->twin );
		$unwanted = OldForum::post( 'reply', 'To the deleted one', $old->tokyo );
		$run      = $this->import();

		$expected          = array_map( static fn( $total ) => array( $total[0], 0, $total[1], $total[3] ), self::TOTALS );
		$expected['reply'] = array( 11, 1, 5, 5 );
		$this->assertSame( $expected, self::totals( $run ) );
		$this->assertSame( array( $unwanted ), self::notes( $run )['reply deleted_here'] );
		$this->assertSame( 5, $this->ok( null, 'GET', "threads/{$this->ours( $old->topic )}" )['reply_count'] );
		$this->assertSame( array( 'room' ), array_column( $this->ok( 'member2', 'GET', 'subscriptions' ), 'sub_type' ) );
		$this->assertSame( 1, Levels::of( $old->key ) );
	}

	public function test_a_reply_can_answer_one_that_is_read_much_later() {
		$topic = OldForum::post( 'topic', 'Topic', OldForum::post( 'forum', 'Forum' ) );
		$ids   = array_map( static fn( $n ) => OldForum::post( 'reply', "Reply {$n}", $topic ), range( 0, 200 ) );
		add_post_meta( $ids[0], '_bbp_reply_to', $ids[200] );
		$this->import();

		$this->assertSame( $this->ours( $ids[200] ), $this->ok( null, 'GET', "replies/{$this->ours( $ids[0] )}" )['parent_id'] );
	}

	public function test_the_job_finishes_an_import_and_no_dry_run_starts_meanwhile() {
		OldForum::awkward();
		$id = $this->ok( 'admin', 'POST', 'admin/import' )['id'];
		$this->assertSame( $id, $this->ok( 'admin', 'POST', 'admin/import' )['id'] );
		$this->assertSame( 409, $this->call( 'admin', 'POST', 'admin/import', array( 'dry_run' => true ) )->status );

		$this->act_as( null );
		do_action( 'of_continue_import' );
		$this->assertSame( self::TOTALS, self::totals( $this->ok( 'admin', 'GET', 'admin/import' )['run'] ) );
	}

	public function test_queries_are_few_for_each_reply_and_grow_no_faster_than_replies() {
		$forum   = OldForum::post( 'forum', 'Forum' );
		$topics  = array_map( static fn( $n ) => OldForum::post( 'topic', "Topic {$n}", $forum ), range( 0, 9 ) );
		$queries = array();
		$this->import();
		foreach ( array( 400, 1200 ) as $count ) {
			foreach ( range( 1, $count ) as $n ) {
				OldForum::post( 'reply', "Reply {$n}", $topics[ $n % 10 ] );
			}
			$queries[ $count ] = count( $this->queries_of( fn() => $this->assertSame( $count, self::totals( $this->import() )['reply'][1] ) ) );
		}

		$this->assertLessThanOrEqual( 3 * $queries[400], $queries[1200] );
		$this->assertLessThan( 0.3, ( $queries[1200] - $queries[400] ) / 800 );
	}
}
