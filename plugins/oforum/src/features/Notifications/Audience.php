<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;
use OForum\Blocking\BlockStore;
use OForum\Lookup\Subject;

/**
 * Who may be told something now. NotificationStore::seen_by() is its SQL twin.
 *
 * @internal
 */
final class Audience {
	public function __construct( private BlockStore $blocks ) {}

	/**
	 * Leaves out whoever caused it, may not see its post, or has blocked its sender. Nobody can block a moderation notice.
	 *
	 * @param array<int> $user_ids
	 * @return list<int>
	 */
	public function among( array $user_ids, Note $note, ?Subject $subject ): array {
		if ( $user_ids ) {
			cache_users( $user_ids );
		}
		$allowed  = array_filter(
			$user_ids,
			static function ( int $user_id ) use ( $note, $subject ): bool {
				$viewer = Viewer::of( $user_id );

				return $viewer->id && $viewer->may_read && $viewer->id !== $note->from_user && ( ! $subject || $subject->is_seen_by( $viewer ) );
			}
		);
		$blockers = $note->is_notice() ? array() : $this->blocks->blockers( $note->from_user, $allowed );

		return array_values( array_diff( $allowed, $blockers ) );
	}
}
