<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Indexing\LookupStore;
use OForum\Posting\Submission;
use OForum\Runtime\Settings;
use OForum\Storage\Posts;
use WP_Post;

/**
 * Keeps a thread's tags with it as it is written, indexed and merged.
 *
 * @internal
 */
final class ThreadTags {
	public function __construct( private TagStore $store, private LookupStore $lookup, private Settings $settings ) {}

	/** @param array{tags?: list<string>} $input Without tags, the thread keeps those that it has. */
	public function attach( Submission $post, array $input ): void {
		$tags = $post->post_id ? TagList::of( $post->post_id ) : array();

		if ( isset( $input['tags'] ) ) {
			// A thread that was merged or imported may have more tags than a member could give it.
			$most = max( count( $tags ), $this->settings->get( 'of_max_tags' ) );
			$tags = TagList::checked( $input['tags'], $most );
		}

		$post->attach( TagList::META, implode( ',', $tags ), $tags );
	}

	/** @param array<WP_Post> $posts */
	public function index( array $posts ): void {
		$tags = array();
		foreach ( $posts as $post ) {
			if ( 'of_thread' === $post->post_type ) {
				$tags[ $post->ID ] = TagList::of( $post->ID );
			}
		}

		$this->store->replace( $tags );
	}

	public function delete_orphans(): void {
		global $wpdb;

		$this->lookup->delete_orphans_in( $wpdb->of_thread_tags, 'thread_id', 'of_thread' );
	}

	public function join( int $from_id, int $into_id ): void {
		$tags = TagList::clean( array( ...TagList::of( $into_id ), ...TagList::of( $from_id ) ) );

		Posts::set_meta( $into_id, array( TagList::META => implode( ',', $tags ) ) );
	}
}
