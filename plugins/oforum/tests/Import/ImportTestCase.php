<?php

namespace OForum\Tests\Import;

use OForum\Import\LedgerStore;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

abstract class ImportTestCase extends ForumTestCase {
	/** As the screen does it. Gives the report. */
	protected function import( $dry_run = false ) {
		$run = $this->ok( 'admin', 'POST', 'admin/import', compact( 'dry_run' ) );
		for ( $steps = 0; ! $run['finished_at']; $steps++ ) {
			$this->assertLessThan( 50, $steps, 'The import does not end.' );
			$run = $this->ok( 'admin', 'POST', 'admin/import/step' )['run'];
		}

		return $run;
	}

	/** Our post for one of bbPress's. */
	protected function ours( $id ) {
		return Services::get( LedgerStore::class )->posts( 'bbpress', get_post_type( $id ), array( $id ) )[ $id ] ?? null;
	}

	/** By kind: found, imported, existing and skipped. */
	protected static function totals( $run ) {
		return array_map( static fn( $total ) => array_values( array_slice( $total, 2 ) ), array_column( $run['totals'], null, 'kind' ) );
	}

	protected static function notes( $run ) {
		$notes = array();
		foreach ( $run['notes'] as $note ) {
			$notes[ "{$note['kind']} {$note['code']}" ] = $note['ids'];
		}

		return $notes;
	}
}
