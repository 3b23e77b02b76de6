<?php

namespace OMobile\Tests\Push;

use Testing\SiteTestCase;

/** The providers are out of reach here: what is sent to them is tested in e2e/, against stand-ins. */
abstract class PushTestCase extends SiteTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'admin' );
	}

	protected function admin( $method, $path, $input = array(), $headers = array() ) {
		return $this->rest( $method, "/omobile/v1/admin/{$path}", $input, $headers );
	}

	protected function queue( $fields = array(), $headers = array() ) {
		return $this->admin( 'POST', 'push-queue', $fields + array( 'title' => 'Hello' ), $headers );
	}

	protected function push( $id ) {
		return $this->admin( 'GET', "push-queue/{$id}" )->body;
	}

	/** Returns its install id. */
	protected function device( $columns = array() ) {
		global $wpdb;

		$install_id = wp_generate_uuid4();
		$wpdb->insert(
			$wpdb->omobile_devices,
			$columns + array(
				'install_id'   => $install_id,
				'push_token'   => "{$install_id}:APA91b",
				'created_at'   => gmdate( 'Y-m-d H:i:s' ),
				'last_seen_at' => gmdate( 'Y-m-d H:i:s' ),
			)
		);

		return $install_id;
	}

	/** Runs the job, and gives each recipient's value of a delivery column by install id. */
	protected function dispatch( $push_id, $column = 'driver' ) {
		global $wpdb;

		do_action( 'omobile_dispatch_push' );

		return array_column( $wpdb->get_results( $wpdb->prepare( "SELECT d.install_id, p.* FROM {$wpdb->omobile_push_deliveries} p JOIN {$wpdb->omobile_devices} d ON d.id = p.device_id WHERE push_id = %d ORDER BY d.id", $push_id ), ARRAY_A ), $column, 'install_id' );
	}

	protected function backdate( $push_id, $column, $seconds ) {
		global $wpdb;

		$wpdb->update( $wpdb->omobile_push_queue, array( $column => gmdate( 'Y-m-d H:i:s', time() - $seconds ) ), array( 'id' => $push_id ) );
	}
}
