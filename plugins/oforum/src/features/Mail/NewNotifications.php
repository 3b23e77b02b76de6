<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Runtime\Jobs;

/**
 * Puts a notification in the mail queue as it is stored.
 *
 * @internal
 */
final class NewNotifications {
	public function __construct( private Schedule $schedule ) {}

	/**
	 * @param array<string, mixed> $due
	 * @return array<string, mixed>
	 */
	public function add_times( array $due ): array {
		return array( 'mail' => $this->schedule->due( time() ) ) + $due;
	}

	/** @param list<string> $frequencies */
	public static function prompt_sending( array $frequencies ): void {
		if ( in_array( 'immediate', $frequencies, true ) ) {
			Jobs::prompt( 'of_send_mail' );
		}
	}
}
