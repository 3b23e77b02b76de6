<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Runtime\Db;
use WP_Post;

/** @internal */
final class OldMentionStore {
	public function newest_post(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT MAX(ID) FROM {$wpdb->posts} WHERE post_type IN ('of_thread', 'of_reply')" ) );
	}

	/** @return list<int> */
	public function posts_with_at_sign( int $after, int $newest, int $limit ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM {$wpdb->posts}
				WHERE ID > %d AND ID <= %d AND post_type IN ('of_thread', 'of_reply') AND post_content LIKE %s
				ORDER BY ID LIMIT %d",
				$after,
				$newest,
				'%@%',
				$limit
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** It is no edit, so the post keeps its dates. One that was edited since it was read is left alone. */
	public function replace_content( WP_Post $post, string $content ): void {
		global $wpdb;

		$as_read = array(
			'ID'           => $post->ID,
			'post_content' => $post->post_content,
		);
		Db::changed( $wpdb->update( $wpdb->posts, array( 'post_content' => $content ), $as_read ) );
		clean_post_cache( $post->ID );
	}
}
