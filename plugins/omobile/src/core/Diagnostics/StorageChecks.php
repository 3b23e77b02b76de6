<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Time;

/**
 * Judges what DiagnosticStore measured.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type QueueDepthShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type TableSizeShape from \OMobile\Runtime\Shapes
 */
final class StorageChecks {
	private const QUEUE_LATE_SECONDS = 900;
	private const LARGE_BYTES        = 1024 ** 3;

	/**
	 * @param list<TableSizeShape> $tables
	 * @return FindingShape
	 */
	public static function tables( array $tables ): array {
		$broken = array_filter( $tables, static fn( array $table ): bool => (bool) $table['missing'] );
		if ( ! $broken ) {
			return Finding::good( 'tables', __( 'The tables are complete', 'omobile' ), __( 'Each has all its columns and keys.', 'omobile' ) );
		}

		return Finding::critical(
			'tables',
			__( 'Tables are missing or incomplete', 'omobile' ),
			sprintf(
				/* translators: %s: a list of table names. */
				__( 'Whatever uses these fails: %s. A repair makes them again, but only a backup has their rows.', 'omobile' ),
				implode( ', ', array_column( $broken, 'name' ) )
			),
			Finding::repair_remedy()
		);
	}

	/**
	 * @param list<TableSizeShape> $tables
	 * @return FindingShape
	 */
	public static function sizes( array $tables ): array {
		$sizes = array_filter( array_column( $tables, 'bytes', 'name' ) );
		$total = (int) array_sum( $sizes );
		if ( $sizes && $total >= self::LARGE_BYTES ) {
			return Finding::warning(
				'table_sizes',
				__( 'The tables are large', 'omobile' ),
				sprintf(
					/* translators: 1: a size such as 2 GB, 2: a table's name. */
					__( 'They take %1$s, which slows backups and may pass your host’s limit. The largest is %2$s.', 'omobile' ),
					size_format( $total, 1 ),
					array_search( max( $sizes ), $sizes, true )
				),
				__( 'Keep logs and events for fewer days on OMobile’s Settings tab, then run: wp omobile prune', 'omobile' )
			);
		}

		return Finding::good(
			'table_sizes',
			$sizes ? __( 'The tables are small', 'omobile' ) : __( 'The tables’ size is not known', 'omobile' ),
			/* translators: %s: a size such as 2 MB. */
			$sizes ? sprintf( __( 'They take %s.', 'omobile' ), size_format( $total, 1 ) ) : __( 'This database reports rows, but not bytes.', 'omobile' )
		);
	}

	/**
	 * @param list<QueueDepthShape> $queues
	 * @param string $why_held Empty unless this is a copy of the site.
	 * @return FindingShape
	 */
	public static function queues( array $queues, string $why_held ): array {
		$limit = Time::iso( Time::sql( time() - self::QUEUE_LATE_SECONDS ) );
		$late  = array_filter( $queues, static fn( array $queue ): bool => null !== $queue['oldest_at'] && $queue['oldest_at'] < $limit );
		if ( ! $late ) {
			return Finding::good( 'queues', __( 'The queues are moving', 'omobile' ), __( 'Nothing has been due for more than 15 minutes.', 'omobile' ) );
		}

		if ( '' !== $why_held ) {
			$remedy = __( 'A copy sends nothing. If this is the live site, say so in the notice at the top of wp-admin.', 'omobile' );

			return Finding::warning( 'queues', __( 'The queues are held', 'omobile' ), $why_held, $remedy );
		}

		$with_count = static fn( array $queue ): string => "{$queue['label']} (" . number_format_i18n( $queue['due'] ) . ')';

		return Finding::warning(
			'queues',
			__( 'A queue is backed up', 'omobile' ),
			/* translators: %s: a list of queues, each with its number of items. */
			sprintf( __( 'These have items that were due more than 15 minutes ago: %s.', 'omobile' ), implode( ', ', array_map( $with_count, $late ) ) ),
			sprintf(
				/* translators: %s: a WP-CLI command. */
				__( 'Check that background jobs run and that no push provider is paused. To send a large campaign at full speed, run: %s', 'omobile' ),
				'wp omobile dispatch-push'
			)
		);
	}
}
