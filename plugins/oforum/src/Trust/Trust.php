<?php

declare( strict_types=1 );

namespace OForum\Trust;

use OForum\Access\Levels;
use OForum\Access\State;
use OForum\Replies\Reply;
use OForum\Runtime\Settings;
use OForum\Threads\Thread;

/**
 * Trust levels. A level follows from a stored count, so a changed threshold holds for everyone at once.
 *
 * @internal
 */
final class Trust {
	public function __construct( private TrustStore $store, private Settings $settings ) {}

	public function level( int $user_id ): int {
		return $this->levels( array( $user_id ) )[ $user_id ];
	}

	/**
	 * @param array<int> $user_ids
	 * @return array<int, int>
	 */
	public function levels( array $user_ids ): array {
		$thresholds = array( $this->settings->get( 'of_trust_threshold_1' ), $this->settings->get( 'of_trust_threshold_2' ), $this->settings->get( 'of_trust_threshold_3' ), PHP_INT_MAX );
		$levels     = array();
		foreach ( $user_ids as $id ) {
			$posts = self::post_count( $id );
			$level = 0;
			while ( $id && $posts >= $thresholds[ $level ] ) {
				++$level;
			}
			$levels[ $id ] = $level;
		}

		return $levels;
	}

	public static function post_count( int $user_id ): int {
		return (int) Levels::option( 'of_post_count', $user_id );
	}

	public static function label( int $level ): string {
		return match ( $level ) {
			1 => __( 'Member', 'oforum' ),
			2 => __( 'Regular', 'oforum' ),
			3 => __( 'Leader', 'oforum' ),
			default => __( 'New Member', 'oforum' ),
		};
	}

	public function recalculate( int $user_id ): int {
		if ( ! $user_id || ! get_userdata( $user_id ) ) {
			return 0;
		}
		Levels::set_option( 'of_post_count', $user_id, $this->store->visible_posts( $user_id ) );

		$before = (int) Levels::option( 'of_trust_level', $user_id );
		$level  = $this->level( $user_id );
		if ( $level !== $before ) {
			Levels::set_option( 'of_trust_level', $user_id, $level );

			/**
			 * Fires after a member's trust level rose or fell.
			 *
			 * @param int $user_id
			 * @param int $level
			 * @param int $before
			 */
			do_action( 'of_trust_level_changed', $user_id, $level, $before );
		}

		return $level;
	}

	/** A newcomer's first published post makes them a member, and that lasts if the post goes. */
	public function follow_post( Thread|Reply $post, ?string $state_before ): void {
		$published = in_array( $post->state, array( State::VISIBLE, State::SHADOW ), true ) && in_array( $state_before, array( null, State::PENDING ), true );
		if ( $published && get_userdata( $post->author_id ) && Levels::NEWCOMER === Levels::assigned( $post->author_id ) ) {
			Levels::set_option( 'of_permission_level', $post->author_id, Levels::MEMBER );
		}
		$this->recalculate( $post->author_id );
	}
}
