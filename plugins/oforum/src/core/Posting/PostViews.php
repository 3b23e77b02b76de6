<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Bookmarks\BookmarkStore;
use OForum\Members\Bylines;
use OForum\Members\Members;
use OForum\Permalinks\Urls;
use OForum\Reactions\ReactionViews;
use OForum\Reading\Reading;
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
	public function __construct( private Members $members, private ReactionViews $reactions, private Abilities $abilities, private Reading $reading, private BookmarkStore $bookmarks, private Urls $urls ) {}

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
		$ids       = array_column( $rows, 'id' );
		$posts     = Posts::many( array( ...$ids, ...array_keys( $threads ) ) );
		$authors   = $this->authors( $rows, $authors );
		$reactions = $this->reactions->of( $ids, $viewer->id );
		$positions = $this->reading->positions( array( ...array_keys( $threads ), ...array_column( array_filter( $rows, static fn( Thread|Reply $row ): bool => $row instanceof Thread ), 'id' ) ), $viewer );
		$saved     = $this->bookmarks->among( $viewer->id, $ids );
		$views     = array();

		foreach ( $rows as $row ) {
			$thread = $row instanceof Thread ? $row : $threads[ $row->thread_id ];
			if ( ! isset( $posts[ $row->id ], $posts[ $thread->id ] ) ) {
				continue;
			}
			$post   = $posts[ $row->id ];
			$can    = $this->abilities->of( $viewer, $thread, $row );
			$edited = PostMeta::text( $row->id, "{$post->post_type}_edited_at" );

			$views[ $row->id ] = array(
				'id'            => $row->id,
				'content'       => $post->post_content,
				'markdown'      => null,
				'status'        => State::status( $row->state ),
				'shadow_banned' => $viewer->is_moderator && PostMeta::text( $row->id, 'of_shadow_banned' ),
				'url'           => $this->urls->post( $posts[ $thread->id ], $row->id ),
				'author'        => Bylines::author_of( $row->id, $authors[ $row->author_id ] ),
				'created_at'    => Time::iso( $row->created_at ),
				'edited_at'     => '' === $edited ? null : Time::iso( $edited ),
				'reactions'     => $reactions[ $row->id ]['counts'] ?? array(),
				'my_reactions'  => $reactions[ $row->id ]['mine'] ?? array(),
				'unread'        => Reading::is_unread( $row, $positions[ $thread->id ] ?? null, $viewer ),
				'bookmarked'    => in_array( $row->id, $saved, true ),
				'can'           => $can,
			);
		}

		$editable = array_filter( $views, static fn( array $view ): bool => in_array( 'edit', $view['can'], true ) );
		foreach ( array_intersect_key( PostMeta::markdown( array_keys( $editable ) ), $views ) as $id => $markdown ) {
			$views[ $id ] = array_replace( $views[ $id ], compact( 'markdown' ) );
		}

		return $views;
	}
}
