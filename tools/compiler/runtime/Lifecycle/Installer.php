<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

use PluginNamespace\Runtime\Db;
use PluginNamespace\Runtime\Deadline;
use PluginNamespace\Runtime\Jobs;
use PluginNamespace\Runtime\LockStore;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Services;
use PluginNamespace\Runtime\Settings;
use Throwable;

/**
 * Brings a site up to this version of the plugin. WordPress does not run activation on an update, so
 * every request compares two autoloaded options with the manifest. That is why it has no constructor
 * arguments: the classes that do the work are loaded only when there is some.
 *
 * @internal
 */
final class Installer {
	private const VERSION     = 'plugin_slug_schema_version';
	private const FINGERPRINT = 'plugin_slug_schema_fingerprint';
	private const FAILURE     = 'plugin_slug_update_failure';

	/** Long enough for ALTER TABLE on a large table. */
	private const LOCK_SECONDS  = 600;
	private const RETRY_SECONDS = 300;

	/** A newer schema counts: hosts are updated one by one, and the old code must not change it back. */
	public function is_ready(): bool {
		$version = (int) get_option( self::VERSION );

		return $version > Manifest::get( 'schema_version' )
			|| ( Manifest::get( 'schema_version' ) === $version && get_option( self::FINGERPRINT ) === Manifest::get( 'fingerprint' ) );
	}

	public function update(): void {
		if ( ! $this->is_ready() && ! wp_installing() && ( $this->failure()['at'] ?? 0 ) + self::RETRY_SECONDS <= time() ) {
			$this->under_lock( false );
		}
	}

	/** Runs even when the site is up to date, which restores a table or a role that went missing. */
	public function install(): void {
		$this->under_lock( true );
	}

	/** Makes the next request install again, however the plugin comes back: activation hooks can be skipped. */
	public function mark_stale(): void {
		delete_option( self::FINGERPRINT );
	}

	/** @return array{at: int, message: string}|null */
	public function failure(): ?array {
		$failure = get_option( self::FAILURE );

		return is_array( $failure ) ? array(
			'at'      => (int) $failure['at'],
			'message' => (string) $failure['message'],
		) : null;
	}

	private function under_lock( bool $always ): void {
		global $wpdb;

		// Output would break activation and every REST reply. Errors still reach the log.
		$shown = $wpdb->hide_errors();
		try {
			Services::get( LockStore::class )->run(
				'install',
				self::LOCK_SECONDS,
				function () use ( $always ): void {
					// Another process may have finished since this one read its options.
					wp_cache_delete( 'alloptions', 'options' );
					wp_cache_delete( 'notoptions', 'options' );
					if ( $always || ! $this->is_ready() ) {
						$this->run();
					}
				}
			);
		} catch ( Throwable $error ) {
			// phpcs:ignore WordPress.PHP.DevelopmentFunctions.error_log_error_log -- The owner's host needs the cause.
			error_log( "PluginNamespace could not update its database: {$error->getMessage()} ({$error->getFile()}:{$error->getLine()})" );
			update_option(
				self::FAILURE,
				array(
					'at'      => time(),
					'message' => $error->getMessage(),
				),
				false
			);
		} finally {
			$wpdb->show_errors( $shown );
		}
	}

	private function run(): void {
		$stored    = (int) get_option( self::VERSION );
		$footprint = Manifest::footprint();

		if ( $stored <= Manifest::get( 'schema_version' ) ) {
			Services::get( SchemaStore::class )->apply();
			if ( $stored && ! $this->migrate( $stored, $footprint['migrations'] ) ) {
				return;
			}
		}

		Services::get( Settings::class )->add_defaults();
		Roles::add();
		Jobs::schedule();
		foreach ( $footprint['install'] as $step ) {
			Services::call( $step );
		}
		self::refresh_rewrite_rules();

		self::record( self::VERSION, (string) max( $stored, Manifest::get( 'schema_version' ) ) );
		self::record( self::FINGERPRINT, Manifest::get( 'fingerprint' ) );
		delete_option( self::FAILURE );
	}

	/**
	 * Returns false when time ran out; the next request goes on from there.
	 *
	 * @param array<int, array{class-string, string}|null> $migrations
	 */
	private function migrate( int $from, array $migrations ): bool {
		$deadline = new Deadline();

		foreach ( $migrations as $version => $handler ) {
			if ( $version > $from ) {
				if ( $handler && false === Services::call( $handler, $deadline ) ) {
					return false;
				}
				self::record( self::VERSION, (string) $version );
			}
		}

		return true;
	}

	private static function record( string $option, string $value ): void {
		if ( get_option( $option ) !== $value && ! update_option( $option, $value, true ) ) {
			Db::assert_ok();
		}
	}

	private static function refresh_rewrite_rules(): void {
		if ( ! Manifest::get( 'post_types' ) ) {
			return;
		}
		// The rules in memory are those of the site that took the request; another site makes its own.
		if ( is_multisite() && ms_is_switched() ) {
			delete_option( 'rewrite_rules' );
		} else {
			flush_rewrite_rules( false );
		}
	}
}
