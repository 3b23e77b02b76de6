<?php

declare( strict_types=1 );

namespace OForum\Groups;

use OForum\Access\Person;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Lookup\Subjects;
use OForum\Members\Mentions;
use OForum\Notifications\Note;
use OForum\Notifications\NotificationStore;
use OForum\Notifications\Notifier;
use OForum\Notifications\Recipient;
use OForum\Notifications\Wording;

/**
 * Tells the members of a group that a post mentions, if they may see that post.
 *
 * @internal
 * @phpstan-import-type GroupShape from \OForum\Runtime\Shapes
 */
final class GroupMentions {
	/** A larger group is not told, so that nobody can write to all of a shop's customers. No post tells more than this either. */
	public const MAX_MEMBERS = 100;
	private const MAX_GROUPS = 3;

	public function __construct(
		private Groups $groups,
		private Subjects $subjects,
		private Trust $trust,
		private NotificationStore $store,
		private Notifier $notifier,
		private Wording $wording,
	) {}

	public function announce( int $post_id ): void {
		$subject = $this->subjects->find( $post_id );
		if ( ! $subject?->is_visible() || Levels::is_shadow_banned( $subject->post->author_id ) ) {
			return;
		}
		$author = $subject->post->author_id;
		$names  = array_map( 'strtolower', Mentions::names( $subject->content() ) );
		$named  = array_intersect_key( array_column( $this->groups->index(), null, 'slug' ), array_flip( $names ) );
		if ( ! $named ) {
			return;
		}

		$moderates = Viewer::of( $author )->moderates( $subject->thread->room_id );
		$allowed   = fn( array $group ): bool => match ( $group['who_can_mention'] ) {
			'members' => $moderates || $this->trust->level( $author ) > 0,
			'moderators' => $moderates,
			default => false,
		};
		$groups    = array_slice( array_values( array_filter( $named, $allowed ) ), 0, self::MAX_GROUPS );
		$members   = array_unique( array_merge( ...array_map( array( $this, 'members' ), $groups ) ) );

		// The limit holds over all edits of the post.
		$told   = $this->store->mentioned_in( $post_id );
		$untold = array_slice( array_diff( $members, $told ), 0, max( 0, self::MAX_MEMBERS - count( $told ) ) );

		$write = fn(): ?Note => $this->wording->about( 'mention', $subject, $author );
		$this->notifier->send( $write, array_map( array( Recipient::class, 'personal' ), $untold ), $subject );
	}

	public function edited( int $post_id, int $editor_id ): void {
		if ( (int) get_post_field( 'post_author', $post_id ) === $editor_id ) {
			$this->announce( $post_id );
		}
	}

	/**
	 * @param GroupShape $group
	 * @return array<int> None if they are too many.
	 */
	private function members( array $group ): array {
		$limit = self::MAX_MEMBERS + 1;
		$query = array(
			'fields'  => 'ID',
			'number'  => $limit,
			'orderby' => 'ID',
		);

		$found = array( get_users( AddedMembers::query( $group['id'] ) + $query ) );
		if ( $group['roles'] ) {
			$found[] = get_users( array( 'role__in' => $group['roles'] ) + $query );
		}
		foreach ( $group['sources'] as $source ) {
			$found[] = array_values( (array) apply_filters( 'of_group_source_members', array(), $source['key'], $limit ) );
		}
		$ids = array_filter( array_unique( array_map( 'intval', array_merge( ...$found ) ) ) );
		if ( ! $ids || count( $ids ) > self::MAX_MEMBERS ) {
			return array();
		}
		cache_users( $ids );

		return array_filter( $ids, static fn( int $id ): bool => Person::real( $id )->is_among( array( "group:{$group['id']}" ) ) );
	}
}
