<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Subscriptions\Preferences;

/**
 * Who gets a notification, and how its mail goes out.
 *
 * @internal
 */
final class Recipient {
	/** When their mail goes out, if its frequency does not say. */
	public ?string $mail_due_at = null;

	/** @param string $list What unsubscribing leaves: `thread-5`, `room-2` or `personal`. Empty for mail that must arrive. */
	public function __construct( public int $user_id, public string $frequency, public string $list ) {}

	public static function personal( int $user_id ): self {
		return new self( $user_id, Preferences::of( $user_id )['personal_frequency'], 'personal' );
	}

	/** All that is gathered for them until then is one mail. */
	public function gathered_until( string $due_at ): self {
		$gathered              = new self( $this->user_id, 'gathered', $this->list );
		$gathered->mail_due_at = $due_at;

		return $gathered;
	}

	public function or_sooner( self $other ): self {
		$rank = array_flip( Preferences::FREQUENCIES );

		return $rank[ $other->frequency ] < $rank[ $this->frequency ] ? $other : $this;
	}
}
