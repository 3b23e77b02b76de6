<?php

namespace OMobile\Tests\Telemetry;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Services;
use OMobile\Telemetry\Pruning;
use OMobile\Tests\AppTestCase;

require_once __DIR__ . '/clock.php';

abstract class TelemetryTestCase extends AppTestCase {
	protected const SESSION = '11111111-2222-4333-8444-555555555555';

	/** What the telemetry code takes for the time; null for the real one. */
	public static $now;

	protected function tearDown(): void {
		self::$now = null;
		parent::tearDown();
	}

	protected function travel( $moment ) {
		self::$now = is_int( $moment ) ? $moment : strtotime( $moment );
	}

	protected function send( $events, $fields = array(), $install = self::INSTALL, $bearer = null ) {
		return $this->app( 'POST', '/telemetry/events', compact( 'events' ) + $fields, $bearer, $install );
	}

	protected function named( ...$names ) {
		return array_map( static fn( $name ) => compact( 'name' ), $names );
	}

	protected function session( $action, $fields = array(), $install = self::INSTALL, $bearer = null ) {
		return $this->app( 'POST', '/telemetry/session', compact( 'action' ) + $fields, $bearer, $install );
	}

	protected function crash( $fields = array() ) {
		do_action(
			'omobile_crash_reported',
			1,
			$fields + array(
				'is_new'      => false,
				'is_demo'     => false,
				'install_id'  => self::INSTALL,
				'session_id'  => '',
				'fatal'       => true,
				'occurred_at' => gmdate( 'Y-m-d H:i:s', self::$now ?? time() ),
			)
		);
	}

	protected function roll_up() {
		do_action( 'omobile_rollup' );
	}

	protected function prune() {
		Services::get( Pruning::class )->run( new Deadline() );
	}

	/** The named totals of the last 30 days. */
	protected function totals( ...$figures ) {
		$totals = $this->save( 'GET', '/analytics' )['totals'];

		return array_map( static fn( $figure ) => $totals[ $figure ], $figures );
	}

	protected function rows_in( $table, $where = '1 = 1' ) {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared
		return (int) $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->prefix}omobile_{$table} WHERE {$where}" );
	}
}
