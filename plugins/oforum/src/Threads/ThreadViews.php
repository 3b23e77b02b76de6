<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Content\Posts;
use OForum\Content\Text;
use OForum\Members\Members;
use OForum\Pages\Urls;
use OForum\Polls\PollViews;
use OForum\Posting\PostViews;
use OForum\Reading\Reading;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Time;
use OForum\Tags\TagList;
use OForum\Tags\TagViews;

/**
 * Threads as routes and templates get them.
 *
 * @internal
 * @phpstan-import-type PostShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ListThreadsOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type Query from ThreadStore
 */
final class ThreadViews {
	public function __construct( private ThreadStore $store, private PostViews $posts, private RoomViews $rooms, private Members $members, private Reading $reading, private PollViews $polls, private TagViews $tags, private Urls $urls ) {}

	/**
	 * @param Query $query
	 * @return ListThreadsOutput
	 */
	public function page( array $query, Viewer $viewer ): array {
		$threads = $this->store->page( $query, $viewer );
		$total   = 1 === $query['page'] && count( $threads ) < $query['per_page'] ? count( $threads ) : $this->store->total( $query, $viewer );

		return array(
			'threads'   => $this->many( $threads, $viewer ),
			'total'     => $total,
			'max_pages' => (int) ceil( $total / $query['per_page'] ),
		);
	}

	/** @return ThreadShape */
	public function one( Thread $thread, Viewer $viewer ): array {
		return $this->many( array( $thread->id => $thread ), $viewer )[0] ?? throw Threads::not_found();
	}

	/**
	 * @param array<int, Thread>         $threads
	 * @param array<int, PostShape>|null $openers Their opening posts, if the caller has them.
	 * @return list<ThreadShape>
	 */
	public function many( array $threads, Viewer $viewer, ?array $openers = null ): array {
		$threads  = $viewer->has_shadow_posts ? array_replace( $threads, $this->store->many( array_keys( $threads ), $viewer ) ) : $threads;
		$shared   = $openers ?? $this->posts->many( $threads, array(), $viewer );
		$posts    = Posts::many( array_keys( $shared ) );
		$repliers = $this->members->many( array_column( $threads, 'last_author_id' ) );
		$polls    = $this->polls->many( $threads, $viewer );
		$unread   = $this->reading->unread_replies( $threads, $viewer );
		$views    = array();
		Members::prepare_last_authors( $threads );

		foreach ( $shared as $id => $view ) {
			$thread  = $threads[ $id ];
			$views[] = $view + array(
				'title'          => Text::decode( $posts[ $id ]->post_title ),
				'type'           => $thread->type,
				'room_id'        => $thread->room_id,
				'room'           => $viewer->sees_room( $thread->room_id ) ? $this->rooms->link( $viewer->rooms[ $thread->room_id ] ) : null,
				'sticky'         => $thread->sticky,
				'closed'         => $thread->closed,
				'solved'         => $thread->solution_id > 0,
				'solution_id'    => $thread->solution_id,
				'reply_count'    => $thread->reply_count,
				'views'          => $thread->views,
				'tags'           => array_map( array( $this->tags, 'one' ), TagList::of( $id ) ),
				'poll'           => $polls[ $id ] ?? null,
				'unread_replies' => $unread[ $id ] ?? 0,
				'unread_url'     => $view['unread'] ? $view['url'] : ( isset( $unread[ $id ] ) ? add_query_arg( 'reply', 'unread', $view['url'] ) . '#unread' : null ),
				'last_reply'     => $thread->reply_count ? array(
					'url'        => $this->urls->post( $posts[ $id ], $thread->last_post_id ),
					'author'     => Members::author_of( $thread->last_post_id, $repliers[ $thread->last_author_id ] ),
					'created_at' => Time::iso( $thread->last_post_at ),
				) : null,
			);
		}

		return $views;
	}
}
