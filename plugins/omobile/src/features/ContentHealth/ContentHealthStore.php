<?php

declare( strict_types=1 );

namespace OMobile\ContentHealth;

use OMobile\Runtime\Db;
use OMobile\Runtime\Tables\Clause;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- The lists and conditions are prepared before they are joined.

/** @internal */
final class ContentHealthStore {
	/**
	 * @param list<string> $post_types
	 * @return list<int>
	 */
	public function published_after( int $after, array $post_types, int $limit ): array {
		global $wpdb;

		$types = Clause::values( $post_types );
		$ids   = $wpdb->get_col(
			"SELECT ID FROM {$wpdb->posts} WHERE ID > {$after} AND post_type IN ({$types}) AND post_status = 'publish' ORDER BY ID LIMIT {$limit}"
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/**
	 * Makes these the only issues of the posts in a range of ids. One that stays keeps its date.
	 *
	 * @param array<int, list<string>> $issues By post id.
	 */
	public function replace( int $first, int $last, array $issues ): void {
		global $wpdb;

		$gone = array();
		$rows = $wpdb->get_results(
			"SELECT id, post_id, issue FROM {$wpdb->omobile_content_health} WHERE post_id >= {$first} AND post_id <= {$last}",
			ARRAY_A
		);
		foreach ( Db::rows( $rows ) as $row ) {
			$gone[ "{$row['post_id']} {$row['issue']}" ] = (int) $row['id'];
		}

		$found = array();
		foreach ( $issues as $post_id => $names ) {
			foreach ( $names as $issue ) {
				if ( ! isset( $gone[ "{$post_id} {$issue}" ] ) ) {
					$found[] = $wpdb->prepare( '(%d, %s, %s)', $post_id, $issue, Time::sql() );
				}
				unset( $gone[ "{$post_id} {$issue}" ] );
			}
		}

		foreach ( array_chunk( $gone, 1000 ) as $ids ) {
			Db::changed( $wpdb->query( "DELETE FROM {$wpdb->omobile_content_health} WHERE id IN (" . implode( ',', $ids ) . ')' ) );
		}
		if ( $found ) {
			Db::changed( $wpdb->query( "INSERT IGNORE INTO {$wpdb->omobile_content_health} (post_id, issue, found_at) VALUES " . implode( ', ', $found ) ) );
		}
	}

	public function count_posts(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(DISTINCT post_id) FROM {$wpdb->omobile_content_health}" ) );
	}

	/** @return array<string, int> */
	public function count_issues(): array {
		global $wpdb;

		$rows = Db::rows( $wpdb->get_results( "SELECT issue, COUNT(*) AS posts FROM {$wpdb->omobile_content_health} GROUP BY issue", ARRAY_A ) );

		return array_map( 'intval', array_column( $rows, 'posts', 'issue' ) );
	}

	/** @return array{list<array<string, mixed>>, int} The page (`post_id`, `issues`, `found_at`) and the total. */
	public function page( string $search, ?string $issue, int $page, int $per_page ): array {
		global $wpdb;

		$from = $wpdb->prepare(
			"FROM {$wpdb->omobile_content_health} h JOIN {$wpdb->posts} p ON p.ID = h.post_id
			WHERE p.post_status = 'publish' AND p.post_title LIKE %s",
			'%' . $wpdb->esc_like( $search ) . '%'
		);
		if ( null !== $issue ) {
			$from .= $wpdb->prepare( " AND h.post_id IN (SELECT post_id FROM {$wpdb->omobile_content_health} WHERE issue = %s)", $issue );
		}

		return array(
			Db::rows(
				$wpdb->get_results(
					$wpdb->prepare(
						"SELECT h.post_id, GROUP_CONCAT(h.issue) AS issues, MIN(h.found_at) AS found_at {$from}
						GROUP BY h.post_id ORDER BY h.post_id DESC LIMIT %d OFFSET %d",
						$per_page,
						( $page - 1 ) * $per_page
					),
					ARRAY_A
				)
			),
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(DISTINCT h.post_id) {$from}" ) ),
		);
	}
}
