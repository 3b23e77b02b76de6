<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Languages\Languages;
use OForum\Lookup\Subject;

/**
 * The one way into the bell, and from there into mail and pushes.
 *
 * @internal
 */
final class Notifier {
	public function __construct( private NotificationStore $store, private Audience $audience, private Languages $languages ) {}

	/**
	 * @param callable(): ?Note $write      Is called in each recipient's language. Null sends nothing.
	 * @param array<Recipient>  $recipients
	 * @return int The id of a lone recipient's notification; 0 if nobody got one.
	 */
	public function send( callable $write, array $recipients, ?Subject $subject = null ): int {
		$site_locale = Languages::of_site();
		$for_site    = $this->languages->write_in( $site_locale, $write );
		if ( ! $for_site ) {
			return 0;
		}

		$id = 0;
		foreach ( $this->by_language( $recipients, $for_site, $subject ) as $locale => $readers ) {
			$note = $locale === $site_locale ? $for_site : $this->languages->write_in( $locale, $write );
			$id   = $this->deliver( $note ?? $for_site, $readers );
		}

		return $id;
	}

	/**
	 * @param array<Recipient> $recipients
	 * @return array<string, non-empty-list<Recipient>> Only those who may be told.
	 */
	private function by_language( array $recipients, Note $note, ?Subject $subject ): array {
		$allowed = array_flip( $this->audience->among( array_column( $recipients, 'user_id' ), $note, $subject ) );
		$groups  = array();
		foreach ( $recipients as $to ) {
			if ( isset( $allowed[ $to->user_id ] ) ) {
				$groups[ Languages::of_member( $to->user_id ) ][] = $to;
			}
		}

		return $groups;
	}

	/** @param non-empty-list<Recipient> $recipients */
	private function deliver( Note $note, array $recipients ): int {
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
