<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Lookup\Subject;

/**
 * The one way into the bell, and from there into mail and pushes.
 *
 * @internal
 */
final class Notifier {
	public function __construct( private NotificationStore $store, private Audience $audience ) {}

	/**
	 * @param Note|null        $note       Null sends nothing.
	 * @param array<Recipient> $recipients
	 * @return int The id of a lone recipient's notification; 0 if nobody got one.
	 */
	public function send( ?Note $note, array $recipients, ?Subject $subject = null ): int {
		if ( ! $note ) {
			return 0;
		}
		$allowed    = array_flip( $this->audience->among( array_column( $recipients, 'user_id' ), $note, $subject ) );
		$recipients = array_filter( $recipients, static fn( Recipient $to ): bool => isset( $allowed[ $to->user_id ] ) );
		if ( ! $recipients ) {
			return 0;
		}

		$never = array(
			'mail' => array(),
			'push' => null,
		);
		/** @internal When mail of each frequency goes out, and when the push does. */
		$due = apply_filters( 'of_notification_due', $never, $note );
		$id  = $this->store->add( $note, $recipients, $due['mail'], $due['push'] );
		/** @internal Gives how often each recipient wants mail. */
		do_action( 'of_notified', array_column( $recipients, 'frequency' ) );

		return $id;
	}
}
