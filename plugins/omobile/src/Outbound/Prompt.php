<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

/** @internal */
final class Prompt {
	/** Runs a job at WP-Cron's next chance, ahead of its minute. The argument keeps this event apart from the recurring one. */
	public static function run( string $hook ): void {
		if ( ! wp_next_scheduled( $hook, array( 'prompt' ) ) ) {
			wp_schedule_single_event( time(), $hook, array( 'prompt' ) );
		}
	}
}
