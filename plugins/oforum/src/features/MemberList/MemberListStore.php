<?php

declare( strict_types=1 );

namespace OForum\MemberList;

use OForum\Access\Viewer;
use OForum\Members\DirectoryStore;
use OForum\Profiles\Details;
use OForum\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class MemberListStore {
	/** @return list<int> Newest first: the order of names would tell how a hidden one starts. */
	public function ids( string $text, Viewer $viewer, int $offset, int $limit ): array {
		global $wpdb;

		$has_option = static fn( string $name ): string => "EXISTS (SELECT 1 FROM {$wpdb->usermeta} m WHERE m.user_id = {$wpdb->users}.ID AND "
			. $wpdb->prepare( 'm.meta_key = %s)', $wpdb->get_blog_prefix() . $name );

		$matches = '' === $text ? '1 = 1' : DirectoryStore::name_sql( $text, true );
		$seen    = DirectoryStore::has_seen_post_sql( $viewer );
		$of_site = is_multisite() ? $has_option( 'capabilities' ) : '1 = 1';
		$left    = $has_option( Details::UNLISTED );

		// It starts from the authors, so a shop's customers cost nothing.
		$ids = $wpdb->get_col(
			"SELECT {$wpdb->users}.ID
			FROM (SELECT DISTINCT author_id FROM {$wpdb->of_thread_lookup} UNION SELECT DISTINCT author_id FROM {$wpdb->of_reply_lookup}) authors
			JOIN {$wpdb->users} ON {$wpdb->users}.ID = authors.author_id
			WHERE {$matches} AND {$of_site} AND NOT {$left} AND {$seen}
			ORDER BY authors.author_id DESC LIMIT {$limit} OFFSET {$offset}"
		);

		return array_map( 'intval', Db::column( $ids ) );
	}
}
