<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Members\MemberStore;
use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\Source;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;

/**
 * A member's threads and replies, in any status.
 *
 * @internal
 */
final class PostsData implements Source {
	public function __construct( private MemberStore $members ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		$records = array();

		foreach ( Posts::many( $this->members->all_posts( $person->user_id, $page, $per_page ) ) as $id => $post ) {
			$records[ $id ] = array(
				__( 'Title', 'oforum' )      => $post->post_title,
				__( 'Text', 'oforum' )       => $post->post_content,
				__( 'Status', 'oforum' )     => $post->post_status,
				__( 'Address', 'oforum' )    => (string) get_permalink( $post ),
				__( 'IP address', 'oforum' ) => PostMeta::text( $id, 'of_author_ip' ),
				__( 'Date (UTC)', 'oforum' ) => $post->post_date_gmt,
			);
		}

		return $records;
	}

	/** The text stays. Indexing\Forgetting takes the name off it. */
	public function erase( Person $person, int $limit ): int {
		return 0;
	}
}
