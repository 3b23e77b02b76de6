<?php

namespace OMobile\Tests\Snapshots;

use OMobile\Tests\AppTestCase;

final class SnapshotsTest extends AppTestCase {
	private function snapshot_then_changes() {
		$this->flag(
			'changed',
			array(
				'type'  => 'json',
				'value' => '{"empty":{}}',
			)
		);
		$this->flag( 'same' );
		$this->save(
			'PUT',
			'/remote-config',
			array(
				'key'   => 'deleted',
				'type'  => 'number',
				'value' => 2.5,
			)
		);
		$taken = array( $this->save( 'POST', '/snapshots', array( 'label' => 'Release' ) )['id'], $this->config()->json );

		$this->flag( 'changed', array( 'rollout_pct' => 5 ) );
		$this->flag( 'added' );
		$this->save( 'DELETE', '/remote-config/deleted' );

		return $taken;
	}

	public function test_a_restore_shows_its_difference_and_can_itself_be_undone() {
		list( $id, $then ) = $this->snapshot_then_changes();
		$now               = $this->config()->json;
		$this->assertSame( array( 'added', 'changed', 'deleted' ), array_column( $this->save( 'GET', "/snapshots/{$id}/diff" ), 'key' ) );

		$backup = $this->save( 'POST', "/snapshots/{$id}/restore" )['backup'];
		$this->assertSame( $then, $this->config()->json );
		$this->assertSame( array(), $this->save( 'GET', "/snapshots/{$id}/diff" ) );

		$this->save( 'POST', "/snapshots/{$backup['id']}/restore" );
		$this->assertSame( $now, $this->config()->json );
	}

	public function test_a_restore_that_fails_half_way_changes_nothing() {
		list( $id ) = $this->snapshot_then_changes();
		$flags      = $this->save( 'GET', '/flags' );
		$updates    = did_action( 'omobile_flag_updated' );
		add_filter( 'query', static fn( $sql ) => preg_replace( '/^INSERT INTO \w+_remote_config/', 'INSERT INTO missing', $sql ) );

		$this->assertSame( 500, $this->admin( 'POST', "/snapshots/{$id}/restore" )->status );

		$this->assertStringContainsString( 'database error', $this->take_log() );
		$this->assertSame( array( $flags, $updates ), array( $this->save( 'GET', '/flags' ), did_action( 'omobile_flag_updated' ) ) );
	}

	public function test_a_restored_flag_whose_segment_is_gone_reaches_nobody() {
		$segment = $this->save(
			'POST',
			'/segments',
			array(
				'name'  => 'All',
				'rules' => array(),
			)
		)['id'];
		$this->flag( 'aimed', array( 'segment_id' => $segment ) );
		$id = $this->save( 'POST', '/snapshots' )['id'];
		$this->save( 'DELETE', '/flags/aimed' );
		$this->save( 'DELETE', "/segments/{$segment}" );

		$this->save( 'POST', "/snapshots/{$id}/restore" );

		$this->assertFalse( $this->config()->body['flags']['aimed']['value'] );
	}
}
