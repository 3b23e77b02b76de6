<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Levels\Levels;
use OForum\Runtime\Services;
use OForum\Runtime\Settings;
use OForum\Storage\Reply;
use OForum\Storage\Room;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * The visibility rule: what one person may see. Every page, route, feed and sitemap asks this class,
 * about one post or, as SQL, about a list.
 *
 * @internal
 */
final class Viewer {
	public bool $is_moderator;
	/** Or suspended. */
	public bool $is_banned;
	/** True for a member who is or was shadow banned. */
	public bool $has_shadow_posts;

	/** False for someone whom the forum's page keeps out, and for a guest of a forum that is closed to guests. */
	public bool $may_read;

	/** @var array<int, Room> The rooms that are open to this person, in order. */
	public array $rooms = array();

	/** Whether no room is closed to them. */
	private bool $sees_all_rooms;

	/** @param bool $is_visitor Whether this is who made the request, so that its cookies are theirs. */
	private function __construct( public int $id, bool $is_visitor, Settings $settings, PageAccess $page, RoomStore $all_rooms ) {
		$level     = Levels::of( $id );
		$is_admin  = Levels::ADMIN === $level;
		$is_let_in = $id || $settings->get( 'of_guest_read' );

		$this->is_moderator     = $level >= Levels::MODERATOR;
		$this->is_banned        = Levels::BANNED === $level;
		$this->has_shadow_posts = '' !== Levels::option( 'of_shadow_banned', $id );
		$this->may_read         = $is_admin || ( $is_let_in && $page->admits( $id, $is_visitor ) );

		$user = $id && is_user_member_of_blog( $id ) ? get_userdata( $id ) : false;

		// A parent comes before its sub-rooms.
		foreach ( $this->may_read ? $all_rooms->all() : array() as $room ) {
			$open = $is_admin || match ( $room->visibility ) {
				'public' => true,
				'members' => (bool) $user,
				default => $user && in_array( $room->required_role, $user->roles, true ),
			};

			if ( apply_filters( 'of_room_can_view', $open, $room->id, $id ) && ( $is_admin || ! $room->parent_id || $this->sees_room( $room->parent_id ) ) ) {
				$this->rooms[ $room->id ] = $room;
			}
		}
		$this->sees_all_rooms = $this->may_read && count( $this->rooms ) === count( $all_rooms->all() );
	}

	/** @param int $user_id 0, or a deleted member, is a guest. */
	public static function of( int $user_id ): self {
		return self::make( $user_id && get_userdata( $user_id ) ? $user_id : 0, false );
	}

	public static function current(): self {
		return self::make( get_current_user_id(), true );
	}

	public function sees_room( int $room_id ): bool {
		return isset( $this->rooms[ $room_id ] );
	}

	public function sees_thread( Thread $thread ): bool {
		return $this->sees_room( $thread->room_id ) && $this->sees_post( $thread );
	}

	public function sees_reply( Reply $reply, Thread $thread ): bool {
		return $reply->thread_id === $thread->id && $this->sees_thread( $thread ) && $this->sees_post( $reply );
	}

	public function wrote( Thread|Reply $post ): bool {
		return $this->id && $this->id === $post->author_id;
	}

	/** Whether a row of the thread lookup, named `t`, may be seen. */
	public function thread_sql(): string {
		return $this->room_sql( 't' ) . ' AND ' . $this->post_sql( 't' );
	}

	/** @param literal-string $table */
	public function room_sql( string $table ): string {
		// With every room in the list no index on rooms can help, and `+ 0` spares the planner weighing each.
		$column = $this->sees_all_rooms ? "{$table}.room_id + 0" : "{$table}.room_id";

		return "{$column} IN (" . implode( ',', $this->rooms ? array_keys( $this->rooms ) : array( -1 ) ) . ')';
	}

	/**
	 * The SQL twin of sees_post(). A reply also needs its thread to be seen.
	 *
	 * @param literal-string $table
	 */
	public function post_sql( string $table ): string {
		return match ( true ) {
			$this->is_moderator => "{$table}.state <> 'removed'",
			0 === $this->id => "{$table}.state = 'visible'",
			default => "({$table}.state = 'visible' OR ({$table}.author_id = {$this->id} AND {$table}.state <> 'removed'))",
		};
	}

	private function sees_post( Thread|Reply $post ): bool {
		return State::VISIBLE === $post->state || ( State::REMOVED !== $post->state && ( $this->is_moderator || $this->wrote( $post ) ) );
	}

	private static function make( int $id, bool $is_visitor ): self {
		return new self( $id, $is_visitor, Services::get( Settings::class ), Services::get( PageAccess::class ), Services::get( RoomStore::class ) );
	}
}
