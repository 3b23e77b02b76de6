<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Lookup\Subject;
use OForum\Members\Members;

/**
 * What each notification says. It is stored as text, in the site's language and not its sender's.
 *
 * @internal
 */
final class Wording {
	public function __construct( private Members $members ) {}

	/** @param 'new_thread'|'new_reply'|'mention'|'solution_accepted' $type */
	public function about( string $type, Subject $subject, int $from_user ): Note {
		$format = self::for_site(
			static fn(): string => match ( $type ) {
				/* translators: 1: a member, 2: a thread's title. */
				'new_thread' => __( '%1$s started “%2$s”', 'oforum' ),
				/* translators: 1: a member, 2: a thread's title. */
				'new_reply' => __( '%1$s replied to “%2$s”', 'oforum' ),
				/* translators: 1: a member, 2: a thread's title. */
				'mention' => __( '%1$s mentioned you in “%2$s”', 'oforum' ),
				/* translators: 1: a member, 2: a thread's title. */
				'solution_accepted' => __( '%1$s accepted your answer to “%2$s”', 'oforum' ),
			}
		);
		$id     = $subject->post->id;

		// A follower who is also mentioned has the same event twice, and keeps the first.
		return new Note( $type, sprintf( $format, $this->members->one( $from_user )['name'], $subject->title() ), (string) get_permalink( $id ), $id, $from_user, 'solution_accepted' === $type ? "solution-{$id}" : "post-{$id}" );
	}

	/**
	 * @template Result
	 * @param callable(): Result $write
	 * @return Result
	 */
	public static function for_site( callable $write ): mixed {
		$switched = switch_to_locale( get_locale() );
		try {
			return $write();
		} finally {
			if ( $switched ) {
				restore_previous_locale();
			}
		}
	}
}
