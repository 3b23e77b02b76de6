<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Queue;

use LogicException;
use PluginNamespace\Runtime\Db;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Tables\Clause;
use PluginNamespace\Runtime\Time;

/**
 * The rows of the tasks table. QueueStore leases and settles them.
 *
 * @internal
 * @phpstan-import-type Conditions from Clause
 */
final class TaskStore {
	/** A task that is there already starts over, and a worker that holds it loses its lease. */
	public function add( string $kind, int $object_id, int $due_at ): void {
		global $wpdb;

		// No worker would ever take it.
		if ( ! isset( Manifest::load( 'queues' )['tasks'][ $kind ] ) ) {
			throw new LogicException( "No feature declares the task {$kind}." );
		}

		$insert = $wpdb->prepare(
			"INSERT INTO {$wpdb->plugin_prefix_tasks} (kind, object_id, progress, updated_at, due_at) VALUES (%s, %d, 0, %s, %s)
			ON DUPLICATE KEY UPDATE progress = 0, attempts = 0, claim = '', error = '', due_at = VALUES(due_at)",
			array( $kind, $object_id, Time::sql( $due_at ), Time::sql( $due_at ) )
		);

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Prepared above.
		Db::changed( $wpdb->query( $insert ) );
	}

	/** @param Conditions $where */
	public function delete( array $where ): void {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Clause prepares each value.
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->plugin_prefix_tasks} WHERE " . Clause::where( $where ) ) );
	}
}
