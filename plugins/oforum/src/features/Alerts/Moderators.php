<?php

declare( strict_types=1 );

namespace OForum\Alerts;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Lookup\Subject;

/**
 * Who moderates a post.
 *
 * @internal
 */
final class Moderators {
	/** Of administrators, and of moderators. */
	public const MAX_OF_A_KIND = 100;

	public function __construct( private RoomStore $rooms ) {}

	/** @return list<int> */
	public function of( Subject $subject ): array {
		$of_room    = $this->rooms->all()[ $subject->thread->room_id ]->moderator_ids ?? array();
		$candidates = array_unique( array( ...self::of_forum(), ...$of_room ) );
		if ( $candidates ) {
			cache_users( $candidates );
		}

		return array_values( array_filter( $candidates, static fn( int $user_id ): bool => self::may_decide( Viewer::of( $user_id ), $subject ) ) );
	}

	/** @return list<int> */
	private static function of_forum(): array {
		return array( ...self::find( array( 'capability' => 'manage_options' ) ), ...self::find( self::with_level() ) );
	}

	private static function may_decide( Viewer $viewer, Subject $subject ): bool {
		return $viewer->moderates( $subject->thread->room_id ) && $subject->is_seen_by( $viewer );
	}

	/** @return array<string, mixed> A level is this site's, or else the network's. */
	private static function with_level(): array {
		global $wpdb;

		// phpcs:disable WordPress.DB.SlowDBQuery -- It runs in a task, and the key has an index.
		return array(
			'meta_key'         => array( "{$wpdb->get_blog_prefix()}of_permission_level", 'of_permission_level' ),
			'meta_compare_key' => 'IN',
			'meta_value'       => (string) Levels::MODERATOR,
		);
		// phpcs:enable WordPress.DB.SlowDBQuery
	}

	/**
	 * @param array<string, mixed> $query
	 * @return list<int>
	 */
	private static function find( array $query ): array {
		$bounds = array(
			'fields'  => 'ID',
			'number'  => self::MAX_OF_A_KIND,
			'orderby' => 'ID',
		);

		return array_values( array_map( 'intval', get_users( $query + $bounds ) ) );
	}
}
