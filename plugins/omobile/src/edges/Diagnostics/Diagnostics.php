<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Audit\Change;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Lifecycle\Installer;
use OMobile\Runtime\ProxyCheck;

/**
 * @internal
 * @phpstan-import-type DiagnosticsShape from \OMobile\Runtime\Shapes
 */
final class Diagnostics {
	public function __construct(
		private ConnectionChecks $connection,
		private ServerChecks $server,
		private ProxyCheck $proxy,
		private DiagnosticStore $store,
		private Installer $installer,
		private Hold $hold
	) {}

	/** @return DiagnosticsShape */
	public function run(): array {
		$tables   = $this->store->tables();
		$schema   = StorageChecks::tables( $tables );
		$findings = array( ...$this->connection->all(), $this->server->secret(), $this->server->cron(), $this->server->http2(), $schema, StorageChecks::sizes( $tables ) );
		$queues   = array();

		$proxy      = $this->proxy->run();
		$findings[] = $proxy['remedy']
			? Finding::warning( 'proxy', $proxy['title'], $proxy['detail'], $proxy['remedy'] )
			: Finding::good( 'proxy', $proxy['title'], $proxy['detail'] );

		// The remaining checks read the tables.
		if ( 'good' === $schema['status'] ) {
			$queues = $this->store->queues();
			array_push( $findings, StorageChecks::queues( $queues, $this->hold->explain() ), $this->server->push_drivers() );
		}

		return compact( 'findings', 'queues', 'tables' ) + array( 'offers_cloudflare' => $proxy['offers_cloudflare'] );
	}

	public function repair(): void {
		$this->installer->install();

		$failure = $this->installer->failure();
		if ( $failure ) {
			/* translators: %s: an error message. */
			throw new Failure( 'omobile_repair_failed', sprintf( __( 'The repair failed. Check that the database user may create and alter tables. %s', 'omobile' ), $failure['message'] ), 500 );
		}
		// An installer that finds the lock taken does nothing.
		if ( array_filter( array_column( $this->store->tables(), 'missing' ) ) ) {
			throw new Failure( 'omobile_repair_busy', __( 'Another request is updating the tables. Try again in a few minutes.', 'omobile' ), 409 );
		}
		Change::did( 'installation', 'repaired' );
	}
}
