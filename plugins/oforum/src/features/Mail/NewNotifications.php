<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Notifications\Recipient;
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

	/** @param array<Recipient> $recipients */
	public static function prompt_sending( array $recipients ): void {
		if ( in_array( 'immediate', array_column( $recipients, 'frequency' ), true ) ) {
			Jobs::prompt( 'of_send_mail' );
		}
	}
}
