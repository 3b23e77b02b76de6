<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Audit\Change;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Lifecycle\Installer;
use OMobile\Runtime\ProxyCheck;
use OMobile\Runtime\Queue\Queues;

/**
 * @internal
 * @phpstan-import-type DiagnosticsShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type QueueDepthShape from \OMobile\Runtime\Shapes
 * @phpstan-type HealthChecks array<string, callable(bool): (FindingShape|null)>
 */
final class Diagnostics {
	public function __construct(
		private ConnectionChecks $connection,
		private CronCheck $cron,
		private ProxyCheck $proxy,
		private DiagnosticStore $store,
		private Installer $installer,
		private Hold $hold,
		private Queues $queues,
	) {}

	/** @return HealthChecks */
	public static function checks_of_features(): array {
		/**
		 * Filters the checks that features bring, by their finding's id. Each is told whether the tables are
		 * complete, and gives null if it cannot run without them.
		 *
		 * @internal
		 * @param HealthChecks $checks
		 */
		return apply_filters( 'omobile_health_checks', array() );
	}

	/** @return DiagnosticsShape */
	public function run(): array {
		$tables   = $this->store->tables();
		$schema   = StorageChecks::tables( $tables );
		$findings = array( ...$this->connection->all(), $this->cron->run(), $schema, StorageChecks::sizes( $tables ) );
		$queues   = array();

		$proxy      = $this->proxy->run();
		$findings[] = $proxy['remedy']
			? Finding::warning( 'proxy', $proxy['title'], $proxy['detail'], $proxy['remedy'] )
			: Finding::good( 'proxy', $proxy['title'], $proxy['detail'] );

		$has_tables = 'good' === $schema['status'];
		if ( $has_tables ) {
			$queues     = $this->queue_depths();
			$findings[] = StorageChecks::queues( $queues, $this->hold->explain() );
		}
		foreach ( self::checks_of_features() as $check ) {
			$findings[] = $check( $has_tables );
		}
		$findings = array_values( array_filter( $findings ) );

		return compact( 'findings', 'queues', 'tables' ) + array( 'offers_cloudflare' => $proxy['offers_cloudflare'] );
	}

	public function repair(): void {
		$this->installer->install();

		$failure = $this->installer->failure();
		if ( $failure ) {
			/* translators: %s: an error message. */
			$message = __( 'The repair failed. Check that the database user may create and alter tables. %s', 'omobile' );

			throw new Failure( 'omobile_repair_failed', sprintf( $message, $failure['message'] ), 500 );
		}
		// An installer that finds the lock taken does nothing.
		if ( array_filter( array_column( $this->store->tables(), 'missing' ) ) ) {
			throw new Failure( 'omobile_repair_busy', __( 'Another request is updating the tables. Try again in a few minutes.', 'omobile' ), 409 );
		}
		Change::did( 'installation', 'repaired' );
	}

	/** @return list<QueueDepthShape> */
	private function queue_depths(): array {
		return array_map(
			static fn( array $queue ): array => array(
				'id'        => $queue['name'],
				'label'     => $queue['label'],
				'due'       => $queue['due'],
				'oldest_at' => $queue['due_since'],
			),
			$this->queues->overview()
		);
	}
}
