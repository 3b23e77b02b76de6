<?php

namespace OMobile\Tests\Push;

use OMobile\Push\Queue\Split;
use OMobile_Push;
use PHPUnit\Framework\Attributes\DataProvider;

final class QueueTest extends PushTestCase {
	public function test_an_oversized_payload_is_refused_with_its_size_in_bytes() {
		$fits = array(
			'title' => 'Hello',
			'body'  => str_repeat( '👍', 900 ),
		);
		$room = 4096 - $this->admin( 'POST', 'push-size', $fits )->body['size'];

		$over    = $this->queue( array( 'body' => $fits['body'] . str_repeat( 'x', $room + 1 ) ) );
		$variant = $this->queue(
			array(
				'variants' => array(
					array( 'ab_variant' => 'A' ),
					array(
						'ab_variant' => 'B',
						'body'       => str_repeat(
							'x',
							9000
						),
					),
				),
			)
		);

		$this->assertSame( array( 400, 'omobile_push_too_large', 4097, 4096 ), array( $over->status, $over->body['code'], $over->body['data']['size'], $over->body['data']['limit'] ) );
		$this->assertStringContainsString( '4097 bytes', $over->body['message'] );
		$this->assertGreaterThan( 9000, $variant->body['data']['size'] );
		$this->assertSame( array(), $this->admin( 'GET', 'push-queue' )->body );
		$this->assertSame( 201, $this->queue( array( 'body' => $fits['body'] . str_repeat( 'x', $room ) ) )->status );
	}

	public static function bad_pushes() {
		return array(
			'no text'             => array( array( 'title' => ' ' ), 'title' ),
			'a misspelt audience' => array( array( 'segment' => 3 ), 'segment' ),
			'no users'            => array( array( 'user_ids' => array() ), 'user_ids' ),
			'two audiences'       => array(
				array(
					'segment_id' => 1,
					'user_ids'   => array( 1 ),
				),
				'user_ids',
			),
			'an unknown segment'  => array( array( 'segment_id' => 99 ), 'segment_id' ),
			'an unknown device'   => array( array( 'install_id' => '11111111-1111-4111-8111-111111111111' ), 'install_id' ),
			'a key of FCM'        => array( array( 'data' => array( 'google.x' => 1 ) ), 'data' ),
			'a key of APNs'       => array( array( 'data' => array( 'aps' => 1 ) ), 'data' ),
			'a key of ours'       => array( array( 'data' => array( 'omobile_push_id' => 1 ) ), 'data' ),
			'a relative image'    => array( array( 'image_url' => '/a.png' ), 'image_url' ),
			'a header in a key'   => array( array( 'collapse_key' => "a\r\nb: c" ), 'collapse_key' ),
			'a day that is none'  => array( array( 'scheduled_at' => '2031-02-30T10:00:00Z' ), 'scheduled_at' ),
			'one label twice'     => array( array( 'variants' => array_fill( 0, 2, array( 'ab_variant' => 'A' ) ) ), 'variants' ),
		);
	}

	#[DataProvider( 'bad_pushes' )]
	public function test_a_bad_push_is_refused_at_its_field( $fields, $field ) {
		$reply = $this->queue( $fields );

		$this->assertSame( array( 400, array( $field ) ), array( $reply->status, array_keys( $reply->body['data']['params'] ) ) );
		$this->assertSame( array(), $this->admin( 'GET', 'push-queue' )->body );
	}

	public function test_queuing_does_not_look_at_the_devices() {
		$this->device();

		$queries = $this->queries_of( fn() => $this->assertSame( 201, $this->queue()->status ) );

		$this->assertSame( array(), preg_grep( '/omobile_devices|INSERT.*omobile_push_deliveries/', $queries ) );
		$this->assertNotFalse( wp_next_scheduled( 'omobile_dispatch_push', array( 'prompt' ) ) );
		$this->assertSame( 60, wp_get_scheduled_event( 'omobile_dispatch_push' )->interval );
	}

	public function test_each_audience_reaches_its_devices_and_never_a_demo_or_inactive_one() {
		$ios     = $this->device(
			array(
				'platform' => 'ios',
				'user_id'  => 1,
			)
		);
		$android = $this->device(
			array(
				'platform' => 'android',
				'user_id'  => 2,
			)
		);
		$guest   = $this->device( array( 'platform' => 'ios' ) );
		$demo    = $this->device(
			array(
				'platform' => 'ios',
				'user_id'  => 1,
				'is_demo'  => 1,
			)
		);
		$this->device(
			array(
				'platform'  => 'ios',
				'user_id'   => 1,
				'is_active' => 0,
			)
		);
		$this->device(
			array(
				'platform'   => 'ios',
				'user_id'    => 1,
				'push_token' => null,
			)
		);
		$segment = $this->admin(
			'POST',
			'segments',
			array(
				'name'  => 'iOS',
				'rules' => array( 'platform' => 'ios' ),
			)
		)->body['id'];

		foreach ( array(
			array( array(), array( $ios, $android, $guest ) ),
			array( array( 'segment_id' => $segment ), array( $ios, $guest ) ),
			array( array( 'user_ids' => array( 2, 1, 2 ) ), array( $ios, $android ) ),
			array( array( 'install_id' => strtoupper( $guest ) ), array( $guest ) ),
			array( array( 'install_id' => $demo ), array() ),
		) as list($audience, $devices) ) {
			$this->assertSame( count( $devices ), $this->admin( 'GET', 'push-audience', $audience )->body['devices'] );
			$this->assertSame( $devices, array_keys( $this->dispatch( $this->queue( $audience )->body['id'] ) ) );
		}
		$this->assertSame(
			400,
			$this->admin(
				'POST',
				'push-test',
				array(
					'title'      => 'Hello',
					'install_id' => $demo,
				)
			)->status
		);
		$this->assertSame( 409, $this->admin( 'DELETE', "segments/{$segment}" )->status );
	}

	public function test_an_audience_of_several_pages_is_listed_whole() {
		global $wpdb;

		$wpdb->query( "INSERT INTO {$wpdb->omobile_devices} (install_id, push_token, created_at, last_seen_at) SELECT UUID(), CONCAT(seq, ':a'), NOW(), NOW() FROM seq_1_to_4001" );

		$this->assertCount( 4001, $this->dispatch( $this->queue()->body['id'] ) );
	}

	public function test_a_token_picks_its_driver() {
		update_option( 'omobile_push_driver', 'apns' );
		$hex = str_repeat( 'aB', 32 );
		foreach ( array( 'ExponentPushToken[a]', 'ExpoPushToken[a]', wp_generate_uuid4(), $hex, $hex . $hex, 'a:APA91b', 'shapeless' ) as $token ) {
			$this->device( array( 'push_token' => $token ) );
		}
		$this->device(
			array(
				'push_token'    => $hex,
				'push_provider' => 'fcm',
			)
		);

		$this->assertSame( array( 'expo', 'expo', 'expo', 'apns', 'apns', 'fcm', 'apns', 'fcm' ), array_values( $this->dispatch( $this->queue()->body['id'] ) ) );
	}

	public function test_a_waiting_message_is_dropped_after_a_logout_and_expires_after_a_day() {
		$left   = $this->device( array( 'user_id' => 1 ) );
		$stayed = $this->device( array( 'user_id' => 1 ) );
		$id     = $this->queue( array( 'user_ids' => array( 1 ) ) )->body['id'];
		$this->dispatch( $id );

		do_action( 'omobile_signed_out', 1, $left );
		$this->admin( 'POST', 'push-drivers/fcm/resume' );
		$this->assertSame(
			array(
				$left   => 'DeviceGone',
				$stayed => 'NotConfigured',
			),
			$this->dispatch( $id, 'reason' )
		);

		$this->backdate( $id, 'scheduled_at', DAY_IN_SECONDS + 1 );
		$this->assertSame(
			array(
				$left   => 'DeviceGone',
				$stayed => 'Expired',
			),
			$this->dispatch( $id, 'reason' )
		);
		$this->assertSame( 'failed', $this->push( $id )['status'] );
	}

	public function test_a_scheduled_push_waits_for_its_time_and_is_announced_once() {
		$announced = array();
		add_action(
			'omobile_push_dispatched',
			static function ( $id, $result ) use ( &$announced ) {
				$announced[] = array( $id, $result['status'], $result['recipients'] );
			},
			10,
			2
		);
		$id        = $this->queue( array( 'scheduled_at' => gmdate( 'c', time() + 60 ) ) )->body['id'];
		$cancelled = $this->queue()->body['id'];
		$this->admin( 'POST', "push-queue/{$cancelled}/cancel" );

		$this->dispatch( $id );
		$this->assertSame( 'queued', $this->push( $id )['status'] );
		$this->backdate( $id, 'scheduled_at', 0 );
		$this->dispatch( $id );
		$this->dispatch( $id );

		$this->assertSame( array( array( $id, 'no_recipients', 0 ) ), $announced );
		$this->assertSame( 409, $this->admin( 'POST', "push-queue/{$id}/cancel" )->status );
	}

	public function test_an_idempotency_key_queues_one_push() {
		$first = $this->queue( array( 'idempotency_key' => 'order-1' ) );
		$again = $this->queue( array(), array( 'Idempotency-Key' => 'order-1' ) );
		$other = $this->queue(
			array(
				'idempotency_key' => 'order-1',
				'body'            => 'Another',
			)
		);

		$this->assertSame( array( 201, 200, 409 ), array( $first->status, $again->status, $other->status ) );
		$this->assertSame( $first->body['id'], $again->body['id'] );
		$this->assertSame( 201, $this->queue( array( 'idempotency_key' => 'ORDER-1' ) )->status );
		$this->assertCount( 2, $this->admin( 'GET', 'push-queue' )->body );
	}

	public function test_a_burst_with_one_collapse_key_becomes_one_push_at_the_first_one_s_time() {
		$send   = static fn( $user, $delay) => OMobile_Push::send(
			array(
				'title'        => 'A reply',
				'user_ids'     => array( 5 => $user ),
				'collapse_key' => 'thread-9',
				'scheduled_at' => gmdate(
					'c',
					time() + $delay
				),
			)
		);
		$pushes = array_map( array( $this, 'push' ), array( $send( 1, 30 ), $send( 2, 30 ), $send( 1, DAY_IN_SECONDS ), $send( 1, 60 ), $send( 1, 90 ) ) );

		$this->assertSame( array( 'replaced', 'queued', 'queued', 'replaced', 'queued' ), array_column( $pushes, 'status' ) );
		$this->assertSame( $pushes[0]['scheduled_at'], $pushes[4]['scheduled_at'] );
	}

	public function test_other_plugins_are_held_to_the_route_s_rules() {
		$this->act_as( null );
		do_action(
			'omobile_send_push',
			array(
				'body' => 'By action',
				'data' => array( 'a' => array( 'b' => 1 ) ),
			)
		);

		$this->assertWPErrorAbout(
			'user_ids',
			OMobile_Push::send(
				array(
					'title'    => 'Private',
					'user_ids' => null,
				)
			)
		);
		$this->assertWPErrorAbout( 'title', OMobile_Push::send( array() ) );
		$this->act_as( 'admin' );
		$this->assertSame( array( array( 'By action', 'plugin', array( 'a' => array( 'b' => 1 ) ) ) ), array_map( static fn( $push) => array( $push['body'], $push['source'], $push['data'] ), $this->admin( 'GET', 'push-queue' )->body ) );
	}

	public function test_variants_split_by_weight_and_independently_between_campaigns() {
		$installs  = array_map( 'md5', range( 1, 10000 ) );
		$second_of = static fn( $campaign) => array_filter( $installs, static fn( $install) => 1 === Split::variant( $campaign, $install, array( 80, 20 ) ) );

		$this->assertEqualsWithDelta( 2000, count( $second_of( 'Spring' ) ), 120 );
		$this->assertEqualsWithDelta( 400, count( array_intersect_key( $second_of( 'Spring' ), $second_of( 'Autumn' ) ) ), 60 );
	}

	public function test_only_pushes_that_finished_long_ago_are_pruned() {
		global $wpdb;

		$this->device();
		list($old, $recent, $waiting) = array_map( fn() => $this->queue()->body['id'], range( 1, 3 ) );
		$this->dispatch( $old );
		$this->backdate( $old, 'finished_at', 91 * DAY_IN_SECONDS );
		$this->backdate( $recent, 'finished_at', 89 * DAY_IN_SECONDS );

		do_action( 'omobile_prune_pushes' );

		$this->assertSame( array( $waiting, $recent ), array_column( $this->admin( 'GET', 'push-queue' )->body, 'id' ) );
		$this->assertEquals( array( $recent, $waiting ), $wpdb->get_col( "SELECT push_id FROM {$wpdb->omobile_push_deliveries} ORDER BY push_id" ) );
	}

	private function assertWPErrorAbout( $field, $result ) {
		$this->assertSame( array( $field ), array_keys( $result->get_error_data()['params'] ) );
	}
}
