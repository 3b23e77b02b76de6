<?php

namespace OMobile\Tests\Crashes;

use OMobile\Tests\AppTestCase;

class ReportsTest extends AppTestCase {
	private const CRASH = array(
		'message'     => 'no price for item 812',
		'stack_trace' => "TypeError: no price for item 812\n    at sumCart (address at main.jsbundle:1:48211)\n    at render (address at main.jsbundle:1:900)",
		'platform'    => 'ios',
		'app_version' => '2.1.0',
		'os_version'  => '17.4',
	);

	private function report( $fields = array(), $install = self::INSTALL ) {
		$reply = $this->app( 'POST', '/crashes/report', $fields + self::CRASH, null, $install );
		$this->assertSame( 200, $reply->status, $reply->json );

		return $reply->body;
	}

	private function crash( $id ) {
		return $this->save( 'GET', "/crashes/{$id}" );
	}

	private function reports( $id ) {
		return $this->save( 'GET', "/crashes/{$id}/reports", array( 'per_page' => 100 ) );
	}

	public function test_a_group_shows_its_trace_trend_versions_systems_and_devices() {
		$this->app( 'POST', '/devices/register', array( 'device_model' => 'iPhone 15' ) );
		$id = $this->report()['crash_id'];
		$this->report(
			array(
				'timestamp' => gmdate( 'c', time() - 2 * DAY_IN_SECONDS ),
				'fatal'     => false,
			)
		);
		$this->report(
			array(
				'platform'     => 'Android',
				'app_version'  => 'v2.2',
				'os_version'   => 34,
				'device_model' => 'Pixel 8',
			),
			self::OTHER
		);

		$crash = $this->crash( $id );
		$this->assertSame( array( 3, 2, 2, 'TypeError', 'sumCart' ), array( $crash['count'], $crash['fatal_count'], $crash['devices'], $crash['error_type'], $crash['location'] ) );
		$this->assertSame( self::CRASH['stack_trace'], $crash['stack_trace'] );
		$this->assertSame( array( 'javascript', 'sumCart', 'main.jsbundle', 1, 48212, true ), array_values( $crash['frames'][0] ) );
		$this->assertSame( array( 1, 0, 2 ), array_slice( array_column( $crash['trend'], 'count' ), -3 ) );
		$this->assertSame( array( array( 'ios', '2.1.0', 2 ), array( 'android', '2.2', 1 ) ), array_map( 'array_values', $crash['versions'] ) );
		$this->assertSame( array( array( 'ios', '17.4', 2 ), array( 'android', '34', 1 ) ), array_map( 'array_values', $crash['systems'] ) );
		$this->assertSame( array( array( 'iPhone 15', 2 ), array( 'Pixel 8', 1 ) ), array_map( 'array_values', $crash['models'] ) );
		$this->assertEqualsWithDelta( time() - 2 * DAY_IN_SECONDS, strtotime( $crash['first_seen_at'] ), 600 );
	}

	public function test_the_list_is_searched_filtered_and_sorted() {
		$first  = $this->report()['crash_id'];
		$second = $this->report(
			array(
				'message'     => '100% broken',
				'stack_trace' => '',
				'platform'    => 'android',
				'app_version' => '3.0',
			)
		)['crash_id'];
		$this->report( array( 'app_version' => '2.10' ) );
		$this->save( 'PUT', "/crashes/{$second}", array( 'status' => 'ignored' ) );
		$ids = fn( $query ) => array_column( $this->save( 'GET', '/crashes', $query ), 'id' );

		$this->assertSame( array( $first, $second ), $ids( array( 'orderby' => 'count' ) ) );
		$this->assertSame(
			array( $second, $first ),
			$ids(
				array(
					'orderby' => 'count',
					'order'   => 'asc',
				)
			)
		);
		$this->assertSame( array( $second ), $ids( array( 'search' => '%' ) ) );
		$this->assertSame( array( $first ), $ids( array( 'search' => 'sumcart' ) ) );
		$this->assertSame( array( $first ), $ids( array( 'status' => 'open' ) ) );
		$this->assertSame( array( $second ), $ids( array( 'platform' => 'android' ) ) );
		$this->assertSame( array( $first ), $ids( array( 'app_version' => '2.10' ) ) );
		$this->assertSame(
			array(),
			$ids(
				array(
					'app_version' => '2.10',
					'platform'    => 'android',
				)
			)
		);

		$this->assertSame( array( array( '2.1.0', '2.10' ) ), array_column( $this->save( 'GET', '/crashes', array( 'status' => 'open' ) ), 'app_versions' ) );

		$summary = $this->save( 'GET', '/crashes/summary' );
		$this->assertSame( array( 1, 0, 1, 3, array( '3.0', '2.10', '2.1.0' ) ), array( $summary['open'], $summary['resolved'], $summary['ignored'], end( $summary['trend'] )['count'], $summary['app_versions'] ) );
	}

	public function test_a_retry_counts_once_and_fires_nothing() {
		$fired = array();
		add_action(
			'omobile_crash_reported',
			static function ( $id, $data ) use ( &$fired ) {
				$fired[] = array( $data['is_new'], $data['install_id'], $data['session_id'] );
			},
			10,
			2
		);

		$id = $this->report(
			array(
				'id'         => 'r1',
				'session_id' => strtoupper( self::OTHER ),
			)
		)['crash_id'];
		$this->assertSame( array( $id, false, true ), array_values( $this->report( array( 'id' => 'r1' ) ) ) );
		$this->assertSame(
			array( $id, false, true ),
			array_values(
				$this->report(
					array(
						'id'          => 'r1',
						'stack_trace' => '',
					)
				)
			)
		);
		$this->assertSame( array( $id, false, false ), array_values( $this->report( array( 'id' => 'r1' ), self::OTHER ) ) );

		$this->assertSame( array( 2 ), array_column( $this->save( 'GET', '/crashes' ), 'count' ) );
		$this->assertSame( array( array( true, self::INSTALL, self::OTHER ), array( false, self::OTHER, '' ) ), $fired );
	}

	public function test_a_resolved_crash_reopens_only_for_a_version_newer_than_any_it_was_seen_in() {
		$id = $this->report( array( 'app_version' => '2.9' ) )['crash_id'];
		$this->report( array( 'app_version' => '2.8' ) );
		$this->save(
			'PUT',
			"/crashes/{$id}",
			array(
				'status'           => 'resolved',
				'github_issue_url' => 'shop/app#12',
			)
		);

		foreach ( array( '2.9.0', '2.8.5', '2.9.0-beta1', '2.9+77', 'nightly', '' ) as $version ) {
			$this->report( array( 'app_version' => $version ) );
			$this->assertSame( 'resolved', $this->crash( $id )['status'], $version );
		}
		$this->app( 'POST', '/crashes/report', array( 'app_version' => '2.10' ) + self::CRASH, $this->token() );

		$crash = $this->crash( $id );
		$this->assertSame( array( 'open', null, 'https://github.com/shop/app/issues/12' ), array( $crash['status'], $crash['resolved_at'], $crash['github_issue_url'] ) );
		$this->assertNotNull( $crash['regressed_at'] );
		$this->assertSame(
			array(
				'crash.regressed' => 'system',
				'crash.resolved'  => 'user',
			),
			array_column( $this->save( 'GET', '/audit', array( 'object_type' => 'crash' ) ), 'actor_type', 'action' )
		);
	}

	public function test_an_ignored_crash_is_counted_and_stays_ignored() {
		$id = $this->report()['crash_id'];
		$this->save( 'PUT', "/crashes/{$id}", array( 'status' => 'ignored' ) );
		$this->report( array( 'app_version' => '9.0' ) );

		$this->assertSame(
			array(
				'count'  => 2,
				'status' => 'ignored',
			),
			wp_array_slice_assoc( $this->crash( $id ), array( 'count', 'status' ) )
		);
	}

	public function test_an_issue_link_must_be_a_web_address() {
		$id = $this->report()['crash_id'];

		$this->assertFails(
			400,
			'rest_invalid_param',
			$this->admin(
				'PUT',
				"/crashes/{$id}",
				array(
					'status'           => 'resolved',
					'github_issue_url' => 'javascript:alert(1)//https://github.com/a',
				)
			)
		);
		$this->assertSame( 'open', $this->crash( $id )['status'] );
		$this->assertSame( 'https://github.com/a/b/issues/1', $this->save( 'PUT', "/crashes/{$id}", array( 'github_issue_url' => ' github.com/a/b/issues/1 ' ) )['github_issue_url'] );
		$this->assertSame( '', $this->save( 'PUT', "/crashes/{$id}", array( 'github_issue_url' => '' ) )['github_issue_url'] );
	}

	public function test_an_occurrence_lands_on_the_sites_day_unless_the_clock_is_wrong() {
		update_option( 'timezone_string', 'Asia/Tokyo' );
		$day = gmdate( 'Y-m-d', time() - 5 * DAY_IN_SECONDS );
		$id  = $this->report( array( 'timestamp' => "{$day}T14:59:59Z" ) )['crash_id'];
		$this->report( array( 'timestamp' => strtotime( "{$day}T15:00:00Z" ) * 1000 ) );
		$this->report( array( 'timestamp' => '1970-01-02T00:00:00Z' ) );
		$this->report( array( 'timestamp' => time() + YEAR_IN_SECONDS ) );

		$this->assertSame(
			array(
				$day               => 1,
				gmdate( 'Y-m-d', strtotime( "{$day} +1 day" ) ) => 1,
				wp_date( 'Y-m-d' ) => 2,
			),
			array_filter( array_column( $this->crash( $id )['trend'], 'count', 'date' ) )
		);
	}

	public function test_what_a_report_leaves_out_comes_from_its_device() {
		$this->app(
			'POST',
			'/devices/register',
			array(
				'platform'    => 'android',
				'app_version' => '4.2',
				'os_version'  => '14',
			)
		);
		$crash = $this->crash( $this->app( 'POST', '/crashes/report', array( 'message' => 'Boom' ) )->body['crash_id'] );

		$this->assertSame( array( 'android', '4.2', '14' ), array( $crash['platform'], $crash['app_version'], $crash['os_version'] ) );
		$this->assertFails( 400, 'rest_invalid_param', $this->app( 'POST', '/crashes/report', array( 'message' => ' ' ) ) );
	}

	public function test_an_over_long_trace_is_cut_and_kept_with_its_cause() {
		$trace = "java.lang.RuntimeException: x\n" . str_repeat( "\tat android.app.Größe.run(Größe.java:1)\n", 5000 ) . "Caused by: java.io.IOException: y\n\tat com.shop.Cart.load(Cart.java:4)";
		$crash = $this->crash(
			$this->report(
				array(
					'message'     => str_repeat( '💥', 9000 ),
					'stack_trace' => $trace,
					'os_version'  => str_repeat(
						'é',
						500
					),
				)
			)['crash_id']
		);

		$this->assertLessThanOrEqual( 64 * 1024, strlen( $crash['stack_trace'] ) );
		$this->assertStringStartsWith( substr( $trace, 0, 30 ), $crash['stack_trace'] );
		$this->assertStringEndsWith( 'Cart.load(Cart.java:4)', $crash['stack_trace'] );
		$this->assertSame( array( 'java.io.IOException', 'com.shop.Cart.load', str_repeat( '💥', 500 ) ), array( $crash['error_type'], $crash['location'], $crash['message'] ) );
		$this->assertFails( 413, 'omobile_body_too_large', $this->app( 'POST', '/crashes/report', array( 'message' => str_repeat( 'x', 1024 * 1024 ) ) ) );
	}

	public function test_breadcrumbs_are_kept_in_any_form_and_credentials_in_none() {
		$token = $this->token();
		$id    = $this->report(
			array(
				'message'     => "401 for Bearer {$token}",
				'stack_trace' => "Error: {\"password\":\"hunter2\"}\n    at load (https://x.example/a.js?api_key=hunter2:1:2)",
				'breadcrumbs' => array(
					'opened cart',
					7,
					null,
					array(
						'category'  => 'http',
						'timestamp' => 1700000000.5,
						'data'      => array(
							'url'           => '/a?access_token=hunter2&b=1',
							'Authorization' => 'hunter2',
							'status'        => 401,
						),
					),
				),
			)
		)['crash_id'];

		$crumbs = $this->reports( $id )[0]['breadcrumbs'];
		$this->assertSame( array( 'opened cart', '' ), array_column( $crumbs, 'message' ) );
		$this->assertSame( array( '2023-11-14T22:13:20Z', '/a?access_token=[redacted]&b=1', '401' ), array( $crumbs[1]['timestamp'], $crumbs[1]['data']['url'], $crumbs[1]['data']['status'] ) );
		$this->assertDoesNotMatchRegularExpression( '/hunter2|eyJ/', wp_json_encode( array( $this->crash( $id ), $this->reports( $id ) ) ) );

		$this->report(
			array(
				'stack_trace' => '',
				'breadcrumbs' => array_map(
					'strval',
					range( 1, 150 )
				),
			)
		);
		$this->assertSame( array_map( 'strval', range( 51, 150 ) ), array_column( $this->reports( $id + 1 )[0]['breadcrumbs'], 'message' ) );
	}

	public function test_an_install_is_limited_and_a_flood_keeps_few_traces() {
		foreach ( range( 1, 120 ) as $unused ) {
			$id = $this->report()['crash_id'];
		}
		$refused = $this->app( 'POST', '/crashes/report', self::CRASH );

		$this->assertFails( 429, 'omobile_rate_limited', $refused );
		$this->assertGreaterThan( 0, $refused->headers['Retry-After'] );
		$this->report( array( 'app_version' => '2.2' ), self::OTHER );
		$this->assertSame( 121, $this->crash( $id )['count'] );
		$this->assertCount( 21, $this->reports( $id ) );
	}

	public function test_an_address_is_limited_whatever_installs_it_claims() {
		global $wpdb;

		$this->report();
		$wpdb->query( "UPDATE {$wpdb->omobile_rate_limits} SET hits = 599" );
		$this->report( array(), self::OTHER );

		$this->assertFails( 429, 'omobile_rate_limited', $this->app( 'POST', '/crashes/report', self::CRASH, null, wp_generate_uuid4() ) );
	}

	public function test_a_known_crash_takes_six_queries() {
		$this->report();
		$queries = preg_grep( '/omobile_(crash|rate|devices)/', $this->queries_of( fn() => $this->report() ) );

		$this->assertCount( 6, $queries, implode( "\n", $queries ) );
	}

	public function test_pruning_and_erasing_remove_reports_and_keep_the_counts() {
		global $wpdb;

		$id = $this->report()['crash_id'];
		$wpdb->query( "INSERT INTO {$wpdb->omobile_crash_reports} (crash_id, message, stack_trace, frames, breadcrumbs, occurred_at, created_at) SELECT (SELECT id FROM {$wpdb->omobile_crashes}), '', '', '[]', '[]', NOW(), NOW() - INTERVAL 92 DAY FROM seq_1_to_2500" );
		$this->report( array(), self::OTHER );

		do_action( 'omobile_prune_crash_reports' );
		$this->assertSame( array( self::OTHER, self::INSTALL ), array_column( $this->reports( $id ), 'install_id' ) );
		do_action( 'omobile_installs_erased', array( self::INSTALL ), 5 );
		$this->assertSame( array( self::OTHER ), array_column( $this->reports( $id ), 'install_id' ) );
		$this->assertSame( array( 2, 2 ), array( $this->crash( $id )['count'], array_sum( array_column( $this->crash( $id )['trend'], 'count' ) ) ) );
	}

	public function test_a_deleted_crash_leaves_nothing_and_is_new_when_it_returns() {
		$id = $this->report( array( 'id' => 'r1' ) )['crash_id'];
		$this->save( 'DELETE', "/crashes/{$id}" );

		$this->assertFails( 404, 'omobile_not_found', $this->admin( 'GET', "/crashes/{$id}" ) );
		$this->assertSame( 0, array_sum( array_column( $this->save( 'GET', '/crashes/summary' )['trend'], 'count' ) ) );
		$this->assertTrue( $this->report( array( 'id' => 'r1' ) )['is_new'] );
	}
}
