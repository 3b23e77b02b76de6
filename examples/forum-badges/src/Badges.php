<?php

declare( strict_types=1 );

namespace ForumBadges;

use OF_Notify;
use OF_Template;

/** Which badges there are, who has them, and how a member hears of a new one. */
final class Badges {
	/** One row of user meta for each badge that a member has. */
	private const META_KEY = 'forum_badge';

	/** @return array<string, string> Each badge's name, by its slug. */
	public static function all(): array {
		return array(
			'first-post' => __( 'First post', 'forum-badges' ),
			'helpful'    => __( 'Helpful', 'forum-badges' ),
			'founder'    => __( 'Founder', 'forum-badges' ),
		);
	}

	/** @return array<string, string> */
	public static function of( int $user_id ): array {
		$slugs = $user_id ? get_user_meta( $user_id, self::META_KEY, false ) : array();

		return array_intersect_key( self::all(), array_flip( $slugs ) );
	}

	/** False if the member has it already. */
	public static function give( int $user_id, string $slug ): bool {
		if ( isset( self::of( $user_id )[ $slug ] ) ) {
			return false;
		}
		add_user_meta( $user_id, self::META_KEY, $slug );
		OF_Notify::send(
			$user_id,
			'badge_earned',
			array(
				'data' => array( 'badge' => $slug ),
				'url'  => OF_Template::profile_url( $user_id, 'badges' ),
				// Two requests at the same moment still make one notification.
				'once' => $slug,
			)
		);

		return true;
	}

	public static function give_for_first_post( int $post_id, int $parent_id, int $author_id ): void {
		if ( $author_id ) {
			self::give( $author_id, 'first-post' );
		}
	}

	/**
	 * @param list<mixed> $types
	 * @return list<mixed>
	 */
	public static function add_notification_type( array $types ): array {
		$types[] = array(
			'slug'    => 'badge_earned',
			'message' => array( self::class, 'write_message' ),
		);

		return $types;
	}

	/** @param array{data: array{badge: string}} $facts */
	public static function write_message( array $facts ): string {
		/* translators: %s: a badge's name. */
		return sprintf( __( 'You earned the badge “%s”', 'forum-badges' ), self::all()[ $facts['data']['badge'] ] );
	}
}
