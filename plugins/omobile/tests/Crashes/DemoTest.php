<?php

namespace OMobile\Tests\Crashes;

use OMobile\Crashes\DemoCrashes;
use OMobile\Monitor\DemoRequests;
use OMobile\Monitor\LogStore;
use OMobile\Runtime\Services;
use OMobile\Tests\AppTestCase;

class DemoTest extends AppTestCase {
	private const DEVICES = array(
		array(
			'install_id'  => self::INSTALL,
			'platform'    => 'ios',
			'app_version' => '0.0.1',
			'os_version'  => '17.4',
		),
		array(
			'install_id'  => self::OTHER,
			'platform'    => 'android',
			'app_version' => '0.0.2',
			'os_version'  => '14',
		),
	);

	public function test_five_crashes_fire_nothing_and_leave_a_real_one_with_the_same_trace_alone() {
		$demo  = Services::get( DemoCrashes::class );
		$fired = did_action( 'omobile_crash_reported' );
		$demo->seed( self::DEVICES );
		$demo->seed( self::DEVICES );

		$crashes = $this->save( 'GET', '/crashes' );
		$this->assertSame( array_fill( 0, 5, true ), array_column( $crashes, 'is_demo' ) );
		$this->assertNotContains( '', array_column( $crashes, 'location' ) );
		$this->assertSame( $fired, did_action( 'omobile_crash_reported' ) );

		$this->app( 'POST', '/crashes/report', wp_array_slice_assoc( $this->save( 'GET', "/crashes/{$crashes[0]['id']}" ), array( 'message', 'stack_trace' ) ) );
		$demo->clear();
		$this->assertSame( array( 1 ), array_column( $this->save( 'GET', '/crashes' ), 'count' ) );
		$this->assertSame( 1, array_sum( array_column( $this->save( 'GET', '/crashes/summary' )['trend'], 'count' ) ) );
		$this->assertSame( '1', $GLOBALS['wpdb']->get_var( "SELECT COUNT(*) FROM {$GLOBALS['wpdb']->omobile_crash_reports}" ) );
	}

	public function test_fifty_requests_count_in_the_figures_and_leave_no_trace_in_them() {
		$demo     = Services::get( DemoRequests::class );
		$requests = fn() => $this->save( 'GET', '/api-monitor', array( 'hours' => 48 ) )['total']['requests'];
		Services::get( LogStore::class )->add( 'GET', '/omobile/v1/config', '/omobile/v1/config', 200, '', 9, time() - 2 * HOUR_IN_SECONDS );

		$demo->seed();
		do_action( 'omobile_prune_api_log' );
		$demo->seed();
		$this->assertSame( 51, $requests() );

		$demo->clear();
		$this->assertSame( 1, $requests() );
	}
}
