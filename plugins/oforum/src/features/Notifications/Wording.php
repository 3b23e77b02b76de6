<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Lookup\Subject;
use OForum\Members\Members;

/**
 * Writes what a notification says. It is stored as text, so Notifier has it written in each reader's language.
 *
 * @internal
 */
final class Wording {
	public function __construct( private Members $members ) {}

	/**
	 * Null when another plugin has taken the type away.
	 *
	 * @param 'new_thread'|'new_reply'|'mention'|'solution_accepted' $type
	 */
	public function about( string $type, Subject $subject, int $from_user ): ?Note {
		$id      = $subject->post->id;
		$message = $this->message( $type, $this->members->one( $from_user )['name'], $subject, array() );
		// A follower who is also mentioned has the same event twice, and keeps the first.
		$event = 'solution_accepted' === $type ? "solution-{$id}" : "post-{$id}";

		return null === $message ? null : new Note( $type, $message, (string) get_permalink( $id ), $id, $from_user, $event );
	}

	/** @param array<mixed> $data Whatever else the type's callback needs. */
	public function message( string $type, string $sender, ?Subject $subject, array $data ): ?string {
		$title = $subject ? $subject->title() : '';

		return Types::message( $type, compact( 'sender', 'title', 'data' ) );
	}
}
