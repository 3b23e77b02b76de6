<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Access\Viewer;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Apart from Reactions, so that showing a post loads none of the classes that write.
 *
 * @internal
 */
final class ReactionViews {
	public function __construct( private ReactionStore $store, private Emojis $emojis ) {}

	/**
	 * An emoji that is no longer on offer is kept, but not shown.
	 *
	 * @param array<int> $post_ids
	 * @return array<int, array{counts: array<string, int>, mine: list<string>}>
	 */
	public function of( array $post_ids, int $user_id ): array {
		$rows  = $this->store->tally( $post_ids, $user_id );
		$posts = array();

		foreach ( $this->emojis->allowed() as $bare => $emoji ) {
			foreach ( $rows as $row ) {
				if ( (string) $bare === $row['emoji'] ) {
					$id           = (int) $row['reply_id'];
					$posts[ $id ] = array(
						'counts' => ( $posts[ $id ]['counts'] ?? array() ) + array( $emoji => (int) $row['total'] ),
						'mine'   => array( ...$posts[ $id ]['mine'] ?? array(), ...$row['mine'] ? array( $emoji ) : array() ),
					);
				}
			}
		}

		return $posts;
	}

	/**
	 * @param array<int, array<string, mixed>> $views
	 * @param array<int, Thread|Reply>         $posts
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_posts( array $views, array $posts, Viewer $viewer ): array {
		$reactions = $this->of( array_keys( $posts ), $viewer->id );

		foreach ( array_keys( $views ) as $id ) {
			$views[ $id ]['reactions']    = $reactions[ $id ]['counts'] ?? array();
			$views[ $id ]['my_reactions'] = $reactions[ $id ]['mine'] ?? array();
		}

		return $views;
	}
}
