<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use PluginNamespace\Runtime\Lifecycle\Installer;

/**
 * The contract's recurring jobs, on WP-Cron.
 *
 * @internal
 */
final class Jobs {
	/** Several times a run's deadline, so only a killed run's lock expires. */
	private const LOCK_SECONDS = 120;

	public function __construct( private LockStore $locks, private Installer $installer ) {}

	/** Runs the job whose hook is firing. */
	public function run_current(): void {
		$hook = (string) current_action();
		if ( $this->installer->is_ready() ) {
			$this->locks->run( $hook, self::LOCK_SECONDS, static fn(): mixed => Services::call( Manifest::get( 'jobs' )[ $hook ]['handler'], new Deadline() ) );
		}
	}

	public static function schedule(): void {
		foreach ( Manifest::get( 'jobs' ) as $hook => $job ) {
			$recurrence = 'minute' === $job['every'] ? 'plugin_slug_minute' : $job['every'];
			if ( wp_get_schedule( $hook ) !== $recurrence ) {
				wp_clear_scheduled_hook( $hook );
				wp_schedule_event( time() + MINUTE_IN_SECONDS, $recurrence, $hook );
			}
		}
	}

	/** Runs a job at WP-Cron's next chance, ahead of its minute. The argument keeps this event apart from the recurring one. */
	public static function prompt( string $hook ): void {
		if ( ! wp_next_scheduled( $hook, array( 'prompt' ) ) ) {
			wp_schedule_single_event( time(), $hook, array( 'prompt' ) );
		}
	}

	/** Between batches: drops this process's copy of the object cache, which would grow and go stale. */
	public static function free_memory(): void {
		if ( ! wp_using_ext_object_cache() ) {
			wp_cache_flush();
		} elseif ( function_exists( 'wp_cache_supports' ) && wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
	}

	public static function unschedule(): void {
		foreach ( array_keys( Manifest::get( 'jobs' ) ) as $hook ) {
			wp_unschedule_hook( $hook );
		}
	}

	/**
	 * @param array<string, mixed> $schedules
	 * @return array<string, mixed>
	 */
	public static function add_minute( array $schedules ): array {
		$schedules['plugin_slug_minute'] = array(
			'interval' => MINUTE_IN_SECONDS,
			// Other plugins ask for the schedules before `init`, when nothing may be translated yet.
			'display'  => did_action( 'init' ) ? __( 'Every minute', 'plugin-slug' ) : 'Every minute',
		);

		return $schedules;
	}
}
