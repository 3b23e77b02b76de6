<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Members\Bylines;
use OForum\Members\Members;
use OForum\Permalinks\Urls;
use OForum\Runtime\Time;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * The fields that threads and replies share, for any number of posts in a few queries.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 * @phpstan-import-type PostShape from \OForum\Runtime\Shapes
 */
final class PostViews {
	public function __construct( private Members $members, private Abilities $abilities, private Urls $urls ) {}

	/**
	 * @param array<Thread|Reply>     $rows
	 * @param array<int, MemberShape> $known Members that the caller has already.
	 * @return array<int, MemberShape> With who wrote these, and who replied last to the threads among them.
	 */
	public function authors( array $rows, array $known = array() ): array {
		$missing = array_diff( Bylines::ids_in( $rows ), array_keys( $known ) );

		return $missing ? $known + $this->members->many( $missing ) : $known;
	}

	/**
	 * @param array<Thread|Reply>     $rows
	 * @param array<int, Thread>      $threads The threads of the replies among them.
	 * @param array<int, MemberShape> $authors Those that the caller has already.
	 * @return array<int, PostShape>
	 */
	public function many( array $rows, array $threads, Viewer $viewer, array $authors = array() ): array {
		$rows    = array_column( $rows, null, 'id' );
		$posts   = Posts::many( array( ...array_keys( $rows ), ...array_keys( $threads ) ) );
		$authors = $this->authors( $rows, $authors );
		$views   = array();

		foreach ( $rows as $id => $row ) {
			$thread = $row instanceof Thread ? $row : $threads[ $row->thread_id ];
			if ( ! isset( $posts[ $id ], $posts[ $thread->id ] ) ) {
				continue;
			}

			$post      = $posts[ $id ];
			$can       = $this->abilities->of( $viewer, $thread, $row );
			$shown     = ContentFilters::to_show( $post, $viewer );
			$edited_at = PostMeta::text( $id, "{$post->post_type}_edited_at" );

			$views[ $id ] = array(
				'id'               => $id,
				'content'          => $shown,
				'editable_content' => $shown !== $post->post_content && in_array( 'edit', $can, true ) ? $post->post_content : null,
				'markdown'         => null,
				'status'           => State::status( $row->state ),
				'shadow_banned'    => $viewer->moderates( $thread->room_id ) && PostMeta::text( $id, State::SHADOW_META ),
				'url'              => $this->urls->post( $posts[ $thread->id ], $id ),
				'author'           => Bylines::author_of( $id, $authors[ $row->author_id ] ),
				'created_at'       => Time::iso( $row->created_at ),
				'edited_at'        => '' === $edited_at ? null : Time::iso( $edited_at ),
				'can'              => $can,
			);
		}

		$editable = array_filter( $views, static fn( array $view ): bool => in_array( 'edit', $view['can'], true ) );
		foreach ( PostMeta::markdown( array_keys( $editable ) ) as $id => $markdown ) {
			$views[ $id ]['markdown'] = $markdown;
		}

		/**
		 * Filters the views of some posts, for features to add their fields of `Post`.
		 *
		 * @internal
		 * @param array<int, PostShape>    $views
		 * @param array<int, Thread|Reply> $rows  The same posts.
		 */
		return apply_filters( 'of_post_views', $views, array_intersect_key( $rows, $views ), $viewer );
	}
}
