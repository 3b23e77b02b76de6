<?php
/** Runs before WordPress. For a request with `X-Bench: count` or `profile`, it writes what that cost to probe.json. */

// phpcs:disable WordPress.Security.ValidatedSanitizedInput, WordPress.WP.AlternativeFunctions -- WordPress is not loaded yet.

( static function (): void {
	$mode = $_SERVER['HTTP_X_BENCH'] ?? '';
	if ( ! $mode ) {
		return;
	}

	$tick_ms  = 0.2;
	$profiler = null;
	if ( 'profile' === $mode && class_exists( 'ExcimerProfiler' ) ) {
		define( 'SAVEQUERIES', true );
		$profiler = new ExcimerProfiler();
		$profiler->setPeriod( $tick_ms / 1000 );
		$profiler->start();
	}

	$report = static function () use ( $profiler, $tick_ms ): void {
		global $wpdb;

		$cost = array(
			'queries'   => $wpdb->num_queries,
			'peakBytes' => memory_get_peak_usage(),
			'opcache'   => function_exists( 'opcache_get_status' ) && opcache_get_status( false ),
		);
		if ( $profiler && class_exists( 'ExcimerProfiler' ) ) {
			$profiler->stop();
			$cost['profile'] = array(
				'sql'       => $wpdb->queries,
				'files'     => get_included_files(),
				'stacks'    => $profiler->getLog()->formatCollapsed(),
				'msPerTick' => $tick_ms,
			);
		}

		$file = getenv( 'BENCH_RUN_DIR' ) . '/probe.json';
		file_put_contents( "{$file}.draft", json_encode( $cost, JSON_INVALID_UTF8_SUBSTITUTE ) );
		rename( "{$file}.draft", $file );
	};

	// Registered during shutdown, it runs last, and so counts the work of the other shutdown functions.
	register_shutdown_function( 'register_shutdown_function', $report );
} )();
