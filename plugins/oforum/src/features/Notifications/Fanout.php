<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Levels\Levels;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Members\Mentions;
use OForum\Runtime\Queue\Tasks;
use OForum\Subscriptions\SubscriptionStore;

/**
 * Tells those whom a new post mentions, then those who follow its thread or room. The request that
 * made the post tells the first few; a job tells the rest.
 *
 * @internal
 */
final class Fanout {
	private const MAX_MENTIONS = 10;
	private const FIRST_BATCH  = 10;
	private const BATCH        = 250;

	public function __construct(
		private Tasks $tasks,
		private Subjects $subjects,
		private SubscriptionStore $subscriptions,
		private Mentions $mentions,
		private NotificationStore $store,
		private Notifier $notifier,
		private Wording $wording
	) {}

	public function start( int $post_id ): void {
		$this->tasks->start( 'announce', $post_id );
	}

	public function step( int $post_id, int $after ): ?int {
		$subject = $this->subjects->find( $post_id );
		if ( ! $subject?->is_visible() ) {
			return null;
		}
		if ( ! $after ) {
			$this->mention( $subject, $subject->content(), $subject->post->author_id );
		}

		list( $type, $id ) = self::followed( $subject );

		$limit = $after ? self::BATCH : self::FIRST_BATCH;
		$rows  = $this->subscriptions->followers( $type, $id, $after, $limit );
		$this->notifier->send(
			fn(): ?Note => $this->wording->about( $subject->is_reply() ? 'new_reply' : 'new_thread', $subject, $subject->post->author_id ),
			array_map( static fn( array $row ): Recipient => new Recipient( (int) $row['user_id'], $row['frequency'], "{$type}-{$id}" ), $rows ),
			$subject
		);

		return count( $rows ) < $limit ? null : (int) $rows[ $limit - 1 ]['id'];
	}

	/** A name that the author adds later is a mention too. */
	public function edited( int $post_id, int $editor_id ): void {
		$subject = $this->subjects->find( $post_id );
		if ( $subject?->post->author_id === $editor_id ) {
			$this->mention( $subject, $subject->content(), $editor_id );
		}
	}

	/** The limit holds over all edits of a post. */
	public function mention( Subject $subject, string $html, int $from_user ): void {
		$named = $subject->is_visible() && ! Levels::is_shadow_banned( $from_user ) ? $this->mentions->members( $html ) : array();
		if ( ! $named ) {
			return;
		}
		list( $type, $id ) = self::followed( $subject );

		$told       = $this->store->mentioned_in( $subject->post->id );
		$untold     = array_diff( $named, $told, array( $from_user ) );
		$remaining  = max( 0, self::MAX_MENTIONS - count( $told ) );
		$recipients = array();
		foreach ( array_slice( $untold, 0, $remaining ) as $user_id ) {
			$as_follower  = new Recipient( $user_id, $this->subscriptions->frequency( $user_id, $type, $id ) ?? 'none', "{$type}-{$id}" );
			$recipients[] = Recipient::personal( $user_id )->or_sooner( $as_follower );
		}
		$this->notifier->send( fn(): ?Note => $this->wording->about( 'mention', $subject, $from_user ), $recipients, $subject );
	}

	/** @return array{string, int} */
	private static function followed( Subject $subject ): array {
		return $subject->is_reply() ? array( 'thread', $subject->thread->id ) : array( 'room', $subject->thread->room_id );
	}
}
