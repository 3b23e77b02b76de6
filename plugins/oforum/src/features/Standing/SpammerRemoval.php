<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\ModeratorAct;
use OForum\Levels\Levels;
use OForum\Members\MemberStore;
use OForum\Runtime\Queue\Tasks;
use OForum\Storage\Posts;

/**
 * Bans a member and trashes all that they wrote, so that a mistake can be undone.
 *
 * @internal
 */
final class SpammerRemoval {
	private const BATCH = 25;

	public function __construct( private Tasks $tasks, private MemberStore $members ) {}

	/** Says whether all their posts are gone already. */
	public function start( int $user_id, int $mod_id ): bool {
		Levels::set_option( 'of_permission_level', $user_id, Levels::BANNED );

		/**
		 * Fires for features to drop what else the spammer left.
		 *
		 * @internal
		 */
		do_action( 'of_removing_spammer', $user_id, $mod_id );

		ModeratorAct::on_member( 'remove_spammer', $mod_id, $user_id )->announce();

		return $this->tasks->start( 'purge', $user_id );
	}

	/** Lifting the ban stops it. */
	public function step( int $user_id, int $removed ): ?int {
		$ids = Levels::BANNED === Levels::assigned( $user_id ) ? $this->members->live_posts( $user_id, self::BATCH ) : array();
		foreach ( $ids as $id ) {
			// A reply may have gone with its thread a moment ago.
			if ( in_array( get_post_status( $id ), array( 'publish', 'pending' ), true ) ) {
				Posts::move( 'wp_trash_post', $id );
			}
		}

		return count( $ids ) < self::BATCH ? null : $removed + count( $ids );
	}
}
