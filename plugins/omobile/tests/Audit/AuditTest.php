<?php

namespace OMobile\Tests\Audit;

use OMobile\Tests\AppTestCase;

final class AuditTest extends AppTestCase {
	public function test_the_log_says_who_changed_what_and_can_be_filtered() {
		$key = $this->save( 'POST', '/api-keys', array( 'name' => 'Deploy' ) )['key'];
		$this->flag( 'beta', array( 'rollout_pct' => 10 ) );
		$this->flag( 'beta', array( 'rollout_pct' => 10 ) );
		$this->app( 'PUT', '/admin/flags/beta', array( 'rollout_pct' => 50 ), $key );

		$entries = $this->save( 'GET', '/audit', array( 'object_type' => 'flag' ) );

		$this->assertSame(
			array( array( 'flag.updated', 'api_key', 'Deploy', 10, 50 ), array( 'flag.created', 'user', 'Admin', null, 10 ) ),
			array_map( static fn( $e ) => array( $e['action'], $e['actor_type'], $e['actor_name'], $e['before']['rollout_pct'] ?? null, $e['after']['rollout_pct'] ), $entries )
		);
		$this->assertSame( array( 'beta', 'beta' ), array_column( $entries, 'object_id' ) );
		$this->assertSame( array( $entries[0] ), $this->save( 'GET', '/audit', array( 'actor_type' => 'api_key' ) ) );
		$this->assertSame( array(), $this->save( 'GET', '/audit', array( 'until' => '2020-01-01' ) ) );
	}
}
