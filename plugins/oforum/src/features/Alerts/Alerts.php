<?php

declare( strict_types=1 );

namespace OForum\Alerts;

use OForum\Lookup\Subject;
use OForum\Notifications\Note;
use OForum\Notifications\Notifier;
use OForum\Notifications\Recipient;
use OForum\Permalinks\Urls;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Time;
use OForum\Tables\NotificationsTable;

/**
 * Rings the bell of a post's moderators. The first alert is mailed at once, and those of the hour after it together.
 *
 * @internal
 */
final class Alerts {
	private const GATHER_SECONDS = HOUR_IN_SECONDS;

	public function __construct(
		private Moderators $moderators,
		private Notifier $notifier,
		private NotificationsTable $notifications,
		private RateLimitStore $limits,
		private Urls $urls,
	) {}

	/**
	 * It has no sender: a reporter stays unnamed, and no moderator's block of the author hides it.
	 *
	 * @param string             $section Of the Moderation page.
	 * @param string             $event   The same for what is to be told once.
	 * @param callable(): string $message With a second line, which a mail has in place of the post: that may be spam.
	 * @param int                $cause   A moderator who needs no telling.
	 */
	public function send( string $type, Subject $subject, string $section, string $event, callable $message, int $cause = 0 ): void {
		$told   = array_column( $this->notifications->all( compact( 'event' ) + array( 'post_id' => $subject->post->id ) ), 'user_id' );
		$untold = array_diff( $this->moderators->of( $subject ), $told, array( $cause ) );
		$url    = fn(): string => add_query_arg( 'section', $section, $this->urls->view( 'moderation' ) );

		$this->notifier->send(
			static fn(): Note => new Note( $type, $message(), $url(), $subject->post->id, 0, $event ),
			array_map( fn( int $user_id ): Recipient => $this->recipient( $user_id ), $untold ),
			$subject
		);
	}

	/** Once one moderator has dealt with it, it is read for all, and its mail is not sent. */
	public function settle( string $type, int $post_id ): void {
		$settled = array(
			'is_read'     => true,
			'mail_due_at' => null,
		);

		$this->notifications->update( $settled, compact( 'type', 'post_id' ) );
	}

	private function recipient( int $user_id ): Recipient {
		$recipient = Recipient::personal( $user_id );
		$bucket    = "alerts:{$user_id}";
		$is_later  = 'immediate' === $recipient->frequency && $this->limits->take( $bucket, 1, self::GATHER_SECONDS );

		return $is_later ? $recipient->gathered_until( $this->limits->full_until( $bucket, 1 ) ?? Time::sql() ) : $recipient;
	}
}
