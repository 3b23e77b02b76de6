<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Members\Bylines;
use OForum\Permalinks\Urls;
use OForum\Polls\PollViews;
use OForum\Reading\Reading;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Time;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;
use OForum\Storage\State;
use OForum\Storage\Thread;
use OForum\Tags\TagList;
use OForum\Tags\TagViews;

/**
 * Threads as the pages list them: all but the opening post's text, reactions and actions.
 *
 * @internal
 * @phpstan-import-type PollShape from \OForum\Runtime\Shapes
 * @phpstan-import-type RoomLinkShape from \OForum\Runtime\Shapes
 * @phpstan-import-type TagShape from \OForum\Runtime\Shapes
 */
final class ThreadRows {
	public function __construct( private RoomViews $rooms, private Reading $reading, private PollViews $polls, private TagViews $tags, private Urls $urls ) {}

	/**
	 * @template Author of array{id: int, name: string, label?: string}
	 * @param array<int, Thread> $threads With the counts that this viewer is shown.
	 * @param array<int, Author> $authors
	 * @return array<int, array{id: int, status: 'publish'|'pending'|'trash', shadow_banned: bool, url: string, author: Author, created_at: string, unread: bool, title: string, type: string, room_id: int, room: RoomLinkShape|null, sticky: bool, closed: bool, solved: bool, solution_id: int, reply_count: int, views: int, tags: list<TagShape>, poll: PollShape|null, unread_replies: int, unread_url: string|null, last_reply: array{url: string, author: Author, created_at: string}|null}>
	 */
	public function with_authors( array $threads, array $authors, Viewer $viewer ): array {
		$posts     = Posts::many( array_keys( $threads ) );
		$polls     = $this->polls->many( $threads, $viewer );
		$positions = $this->reading->positions( array_keys( $threads ), $viewer );
		$unread    = $this->reading->unread_replies( $threads, $viewer );
		$rows      = array();
		Bylines::prepare_last_authors( $threads, $authors );

		foreach ( array_intersect_key( $threads, $posts ) as $id => $thread ) {
			$url         = $this->urls->post( $posts[ $id ], $id );
			$is_unread   = Reading::is_unread( $thread, $positions[ $id ] ?? null, $viewer );
			$rows[ $id ] = array(
				'id'             => $id,
				'status'         => State::status( $thread->state ),
				'shadow_banned'  => $viewer->is_moderator && PostMeta::text( $id, 'of_shadow_banned' ),
				'url'            => $url,
				'author'         => Bylines::author_of( $id, $authors[ $thread->author_id ] ),
				'created_at'     => Time::iso( $thread->created_at ),
				'unread'         => $is_unread,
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
				'unread_url'     => $is_unread ? $url : ( isset( $unread[ $id ] ) ? add_query_arg( 'reply', 'unread', $url ) . '#unread' : null ),
				'last_reply'     => $thread->reply_count ? array(
					'url'        => $this->urls->post( $posts[ $id ], $thread->last_post_id ),
					'author'     => Bylines::author_of( $thread->last_post_id, $authors[ $thread->last_author_id ] ),
					'created_at' => Time::iso( $thread->last_post_at ),
				) : null,
			);
		}

		return $rows;
	}
}
