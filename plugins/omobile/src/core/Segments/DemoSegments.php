<?php

declare( strict_types=1 );

namespace OMobile\Segments;

use OMobile\Demo\DemoSet;
use OMobile\Tables\SegmentsTable;

/** @internal */
final class DemoSegments {
	public function __construct( private SegmentsTable $table, private Segments $segments ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'segments' => 'omobile_segments' ),
			seed: fn() => $this->seed(),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	private function seed(): void {
		$rules_by_name = array(
			__( 'Demo: iPhones and iPads', 'omobile' ) => array( 'platform' => 'ios' ),
			__( 'Demo: on an old version', 'omobile' ) => array( 'max_app_version' => '2.0.3' ),
			__( 'Demo: German speakers', 'omobile' )   => array( 'locale' => 'de' ),
		);

		foreach ( $rules_by_name as $name => $rules ) {
			if ( ! $this->table->count( compact( 'name' ) ) ) {
				$this->table->insert( compact( 'name', 'rules' ) + array( 'is_demo' => true ) );
			}
		}
	}

	/** One that the owner has aimed something at becomes theirs: without it, that would reach nobody. */
	private function clear(): void {
		foreach ( array_column( $this->table->all( array( 'is_demo' => true ) ), 'id' ) as $id ) {
			if ( $this->segments->used_by( $id ) ) {
				$this->table->update( array( 'is_demo' => false ), compact( 'id' ) );
			} else {
				$this->table->delete( compact( 'id' ) );
			}
		}
	}
}
