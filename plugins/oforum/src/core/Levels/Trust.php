<?php

declare( strict_types=1 );

namespace OForum\Levels;

use OForum\Runtime\Settings;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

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
		$thresholds = $this->thresholds();
		$levels     = array();
		foreach ( $user_ids as $id ) {
			$levels[ $id ] = $id ? self::reached( $this->shown_post_count( $id ), $thresholds ) : 0;
		}

		return $levels;
	}

	/** The count that the current user is shown. */
	public function shown_post_count( int $user_id ): int {
		return get_current_user_id() === $user_id ? $this->own_post_count( $user_id ) : self::post_count( $user_id );
	}

	/** In their own eyes, a shadow-banned member's posts count and their level rises as anyone's. */
	public function own_post_count( int $user_id ): int {
		return Levels::is_shadow_banned( $user_id ) ? $this->store->published_posts( $user_id, true ) : self::post_count( $user_id );
	}

	public function level_for( int $post_count ): int {
		return self::reached( $post_count, $this->thresholds() );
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
		Levels::set_option( 'of_post_count', $user_id, $this->store->published_posts( $user_id, false ) );

		$before = (int) Levels::option( 'of_trust_level', $user_id );
		$level  = $this->level_for( self::post_count( $user_id ) );
		if ( $level !== $before ) {
			Levels::set_option( 'of_trust_level', $user_id, $level );

			do_action( 'of_trust_level_changed', $user_id, $level, $before );
		}

		return $level;
	}

	/** A newcomer's first published post makes them a member, and that lasts if the post goes. */
	public function on_post_state_changed( Thread|Reply $post, ?string $state_before ): void {
		$published = in_array( $post->state, array( State::VISIBLE, State::SHADOW ), true ) && in_array( $state_before, array( null, State::PENDING ), true );
		if ( $published && get_userdata( $post->author_id ) && Levels::NEWCOMER === Levels::assigned( $post->author_id ) ) {
			Levels::set_option( 'of_permission_level', $post->author_id, Levels::MEMBER );
		}
		$this->recalculate( $post->author_id );
	}

	/** The count that everyone but the member is shown. */
	public static function post_count( int $user_id ): int {
		return (int) Levels::option( 'of_post_count', $user_id );
	}

	/** @return list<int> How many posts levels 1, 2 and 3 take. */
	private function thresholds(): array {
		return array(
			$this->settings->get( 'of_trust_threshold_1' ),
			$this->settings->get( 'of_trust_threshold_2' ),
			$this->settings->get( 'of_trust_threshold_3' ),
		);
	}

	/** @param list<int> $thresholds */
	private static function reached( int $post_count, array $thresholds ): int {
		$level = 0;
		while ( isset( $thresholds[ $level ] ) && $post_count >= $thresholds[ $level ] ) {
			++$level;
		}

		return $level;
	}
}
