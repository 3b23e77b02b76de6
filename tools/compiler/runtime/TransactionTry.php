<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Watches the queries of one try of a transaction. After a deadlock the server has undone the transaction, and
 * would commit each later query on its own. Core's functions do not notice, so the next query stops them.
 *
 * @internal
 */
final class TransactionTry {
	public bool $is_deadlocked = false;

	private CacheJournal $cache;
	private bool $was_quiet         = false;
	private int $reconnect_retries  = 0;
	private int $last_checked_query = -1;

	/** @var list<string> */
	private array $running_hooks = array();

	/** @param bool $is_last Whether a deadlock is final, and so belongs in the error log. */
	public function __construct( private bool $is_last ) {
		$this->cache = new CacheJournal();
	}

	public function start(): void {
		global $wpdb, $wp_current_filter;

		$this->running_hooks     = $wp_current_filter;
		$this->was_quiet         = $wpdb->suppress_errors();
		$this->reconnect_retries = $wpdb->reconnect_retries;
		// After a lost connection $wpdb would make a new one and go on, with the first half of the work undone.
		$wpdb->reconnect_retries = 0;

		add_filter( 'query', array( $this, 'stop_if_deadlocked' ), PHP_INT_MIN );
		$this->cache->start();
	}

	public function stop_if_deadlocked( mixed $next_query ): mixed {
		$this->check_last_query();
		if ( $this->is_deadlocked ) {
			throw new Deadlock();
		}

		return $next_query;
	}

	public function stop(): void {
		global $wpdb, $wp_current_filter;

		$this->check_last_query();
		$this->cache->stop();
		remove_filter( 'query', array( $this, 'stop_if_deadlocked' ), PHP_INT_MIN );

		$wpdb->reconnect_retries = $this->reconnect_retries;
		$wpdb->suppress_errors( $this->was_quiet );
		// phpcs:ignore WordPress.WP.GlobalVariablesOverride.Prohibited -- A hook that an exception left would count as running for good.
		$wp_current_filter = $this->running_hooks;
	}

	public function forget_cached_changes(): void {
		$this->cache->forget_changes();
	}

	/** $wpdb is kept quiet, because it would log a deadlock that the next try mends. Other errors are logged here. */
	private function check_last_query(): void {
		global $wpdb;

		if ( $this->is_deadlocked || $this->last_checked_query === $wpdb->num_queries ) {
			return;
		}
		$this->last_checked_query = $wpdb->num_queries;
		$this->is_deadlocked      = Deadlock::ended_last_query();
		$this->cache->note_last_query();

		if ( $wpdb->last_error && ( $this->is_last || ! $this->is_deadlocked ) ) {
			$wpdb->suppress_errors( $this->was_quiet );
			$wpdb->print_error( $wpdb->last_error );
			$wpdb->suppress_errors();
		}
	}
}
