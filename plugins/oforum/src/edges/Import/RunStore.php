<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Db;
use OForum\Runtime\Time;

/**
 * @internal
 */
final class RunStore {
	public function add( string $source, bool $is_dry, int $size ): Run {
		global $wpdb;

		$row = array(
			'source'      => $source,
			'dry_run'     => (int) $is_dry,
			'state'       => wp_json_encode( compact( 'size' ) ),
			'started_at'  => Time::sql(),
			'finished_at' => null,
		);
		Db::changed( $wpdb->insert( $wpdb->of_import_runs, $row ) );

		return new Run( array( 'id' => $wpdb->insert_id ) + $row );
	}

	public function find( int $id ): ?Run {
		global $wpdb;

		return self::run( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->of_import_runs} WHERE id = %d", $id ), ARRAY_A ) );
	}

	/** An import that is under way; not a dry run. */
	public function unfinished(): ?Run {
		global $wpdb;

		return self::run( $wpdb->get_row( "SELECT * FROM {$wpdb->of_import_runs} WHERE dry_run = 0 AND finished_at IS NULL ORDER BY id LIMIT 1", ARRAY_A ) );
	}

	public function current(): ?Run {
		global $wpdb;

		return $this->unfinished() ?? self::run( $wpdb->get_row( "SELECT * FROM {$wpdb->of_import_runs} ORDER BY id DESC LIMIT 1", ARRAY_A ) );
	}

	public function save( Run $run ): void {
		global $wpdb;

		Db::changed(
			$wpdb->update(
				$wpdb->of_import_runs,
				array(
					'state'       => wp_json_encode( $run->state() ),
					'finished_at' => $run->finished_at,
				),
				array( 'id' => $run->id )
			)
		);
	}

	private static function run( mixed $result ): ?Run {
		$row = Db::row( $result );

		return $row ? new Run( $row ) : null;
	}
}
