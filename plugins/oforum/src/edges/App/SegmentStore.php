<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Runtime\Settings;
use OForum\Storage\Sql;

/**
 * Conditions on a column of user ids, for OMobile's queries.
 *
 * @internal
 */
final class SegmentStore {
	public function __construct( private Settings $settings ) {}

	/**
	 * The SQL twin of Trust::levels(). The stored level would lag behind a changed threshold.
	 *
	 * @param list<string> $levels
	 */
	public function trust_level( array $levels, string $user_column ): string {
		global $wpdb;

		$key   = $wpdb->prepare( '%s', "{$wpdb->get_blog_prefix()}of_post_count" );
		$posts = "COALESCE((SELECT MAX(fm.meta_value + 0) FROM {$wpdb->usermeta} fm WHERE fm.meta_key = {$key} AND fm.user_id = {$user_column}), 0)";

		return sprintf(
			'CASE WHEN %1$s < %2$d THEN 0 WHEN %1$s < %3$d THEN 1 WHEN %1$s < %4$d THEN 2 ELSE 3 END IN (%5$s)',
			$posts,
			$this->settings->get( 'of_trust_threshold_1' ),
			$this->settings->get( 'of_trust_threshold_2' ),
			$this->settings->get( 'of_trust_threshold_3' ),
			Sql::ids( $levels )
		);
	}

	/** @param list<string> $room_ids */
	public function follows_room( array $room_ids, string $user_column ): string {
		global $wpdb;

		$ids = Sql::ids( $room_ids );

		return "EXISTS (SELECT 1 FROM {$wpdb->of_subscriptions} fs WHERE fs.user_id = {$user_column} AND fs.sub_type = 'room' AND fs.object_id IN ({$ids}))";
	}
}
