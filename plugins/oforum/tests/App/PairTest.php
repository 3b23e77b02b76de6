<?php

namespace OForum\Tests\App;

class PairTest extends PairTestCase {
	public function test_a_token_gets_on_every_route_what_its_member_gets_on_the_web() {
		$phone = $this->phone( 'member' );
		$room  = $this->room( array( 'visibility' => 'members' ) );
		$this->assertSame( 404, $this->call( null, 'GET', "rooms/{$room}" )->status );
		$this->assertSame( 200, $this->from_app( $phone, 'GET', "/oforum/v1/rooms/{$room}" )->status );

		$routes = \OForum\Runtime\Manifest::load( 'routes' );
		$codes  = array();
		foreach ( $routes as $name => $route ) {
			$path = '/oforum/v1/' . ltrim( preg_replace( '/\(\?P<\w+>[^)]*\)/', '99999', $route['pattern'] ), '/' );
			$app  = $this->from_app( $phone, $route['method'], $path );
			$this->act_as( 'member' );
			$web = $this->rest( $route['method'], $path );

			$this->assertSame( array( $web->status, $web->json ), array( $app->status, $app->json ), $name );
			$codes[] = $app->body['code'] ?? '';
		}
		$this->assertNotContains( 'rest_no_route', $codes );
	}

	public function test_a_token_meets_the_same_approval_flood_control_and_bans() {
		$phone  = $this->phone( 'member' );
		$id     = username_exists( 'member' );
		$thread = $this->thread( $this->room(), array(), 'admin' );
		$post   = fn( $content ) => $this->from_app( $phone, 'POST', '/oforum/v1/replies', compact( 'content' ) + array( 'thread_id' => $thread ) );

		update_user_option( $id, 'of_permission_level', 0 );
		$this->assertSame( 'pending', $post( 'One' )->body['status'] );

		update_option( 'of_posts_per_minute', 1 );
		$this->assertContains( 429, array( $post( 'Two' )->status, $post( 'Three' )->status, $post( 'Four' )->status ) );

		update_user_option( $id, 'of_permission_level', -1 );
		$this->assertSame( 'oforum_banned', $post( 'Five' )->body['code'] );
	}

	public function test_deleting_the_account_in_the_app_does_what_the_eraser_does() {
		global $wpdb;

		$phone                  = $this->phone( 'member' );
		$_SERVER['REMOTE_ADDR'] = '203.0.113.7';
		$thread                 = $this->thread( $this->room(), array( 'content' => 'Hi @member2' ) );
		$this->ok( 'member', 'PUT', 'blocks/' . username_exists( 'admin' ) );

		$this->assertSame( 204, $this->from_app( $phone, 'POST', '/omobile/v1/auth/account/delete', array( 'password' => 'password' ) )->status );
		$this->assertSame( array( 'Deleted member', '' ), array( $this->ok( null, 'GET', "threads/{$thread}" )['author']['name'], get_post_meta( $thread, 'of_author_ip', true ) ) );
		$this->assertSame( array(), $wpdb->get_col( "SELECT user_id FROM {$wpdb->of_subscriptions} UNION SELECT user_id FROM {$wpdb->of_blocks} UNION SELECT user_id FROM {$wpdb->of_notifications}" ) );
	}

	public function test_a_flag_follows_a_members_trust_level() {
		$phone   = $this->phone( 'member' );
		$segment = $this->segment( array( 'forum_trust_level' => array( 1, 2 ) ) )->body['id'];
		$this->manage(
			'POST',
			'flags',
			array(
				'key'        => 'beta',
				'type'       => 'boolean',
				'value'      => true,
				'segment_id' => $segment,
			)
		);
		$with_posts = function ( $count ) use ( $phone ) {
			update_user_option( username_exists( 'member' ), 'of_post_count', $count );

			return $this->from_app( $phone, 'GET', '/omobile/v1/config' )->body['flags']['beta']['value'];
		};

		$this->assertSame( array( false, true, true, false ), array_map( $with_posts, array( 4, 5, 99, 100 ) ) );

		remove_all_filters( 'omobile_segment_rules' );
		$this->assertFalse( $with_posts( 5 ) );
	}

	public function test_a_segment_refuses_what_is_not_on_offer_and_names_no_closed_room() {
		$room = $this->room(
			array(
				'name'          => 'Secret',
				'visibility'    => 'role',
				'required_role' => 'author',
			)
		);

		$this->assertStringContainsString( 'no choice “7”', $this->segment( array( 'forum_trust_level' => array( 7 ) ) )->body['message'] );
		$this->assertStringContainsString( 'no active plugin', $this->segment( array( 'forum_trust' => array( 1 ) ) )->body['message'] );
		$this->assertSame( 400, $this->segment( array( 'forum_room' => array() ) )->status );
		$this->assertSame( array( "Restricted room {$room}" ), array_column( $this->manage( 'GET', 'segments/plugin-rules', array(), 'manager' )->body[1]['choices'], 'label' ) );
	}

	public function test_new_threads_and_reports_become_webhooks_without_a_restricted_rooms_words() {
		global $wpdb;

		update_option( 'omobile_webhook_allowed_addresses', array( '127.0.0.1' ) );
		$hook = $this->manage(
			'POST',
			'webhooks',
			array(
				'url'    => 'http://127.0.0.1/never-called',
				'events' => array( 'forum.thread_created', 'forum.report_filed' ),
			)
		);
		$this->assertSame( 201, $hook->status, $hook->json );
		$room   = $this->room();
		$public = $this->thread( $room );
		$closed = $this->thread(
			$this->room(
				array(
					'name'       => 'Club',
					'visibility' => 'members',
				)
			)
		);
		$ticket = $this->thread( $this->room( array( 'private_threads' => true ) ) );
		$this->user( 'newcomer' );
		$this->thread( $room, array(), 'newcomer' );
		$report = $this->report( 'member2', $public );

		$this->assertSame(
			array( array( 'forum.thread_created', $public, 'A title', get_permalink( $public ), null ), array( 'forum.thread_created', $closed, null, null, null ), array( 'forum.thread_created', $ticket, null, null, null ), array( 'forum.report_filed', $report, 'A title', get_permalink( $public ), 'spam' ) ),
			array_map( static fn( $body ) => array( $body->event, $body->data->id, $body->data->title, $body->data->url, $body->data->reason ?? null ), array_map( 'json_decode', $wpdb->get_col( "SELECT payload FROM {$wpdb->omobile_webhook_deliveries} ORDER BY id" ) ) )
		);
	}

	public function test_neither_plugin_names_a_class_of_the_other() {
		foreach ( array(
			'oforum'  => '/\bOMobile[\\\\_]\w/',
			'omobile' => '/\bOForum\\\\|\bOF_[A-Z][a-z]/',
		) as $plugin => $pattern ) {
			$files = glob( dirname( __DIR__, 3 ) . "/{$plugin}/{src/*/*,src/*/*/*,api,templates,templates/*}/*.php", GLOB_BRACE );

			$this->assertGreaterThan( 100, count( $files ) );
			$this->assertSame( array(), array_filter( $files, static fn( $file ) => preg_match( $pattern, file_get_contents( $file ) ) ) );
		}
	}

	private function segment( $plugin_rules ) {
		return $this->manage(
			'POST',
			'segments',
			array(
				'name'  => 'Some',
				'rules' => compact( 'plugin_rules' ),
			)
		);
	}
}
