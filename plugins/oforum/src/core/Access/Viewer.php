<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Levels\Levels;
use OForum\Runtime\Services;
use OForum\Runtime\Settings;
use OForum\Storage\Reply;
use OForum\Storage\Room;
use OForum\Storage\Sql;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * The visibility rule: what one person may see. Every page, route, feed and sitemap asks this class,
 * about one post or, as SQL, about a list.
 *
 * @internal
 */
final class Viewer {
	public int $id;
	/** Of the whole forum. For anything in a room, ask moderates(). */
	public bool $is_moderator;
	/** A moderator of the whole forum, or of at least one room. */
	public bool $is_staff;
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

	/** @var array<int, true> The open rooms that they moderate. */
	private array $moderated = array();

	/** @var array<int, true> The open rooms in which they see only their own threads. */
	private array $desks = array();

	/**
	 * @param bool             $is_let_in Whether the forum as a whole admits them.
	 * @param array<int, Room> $all_rooms Each parent before its sub-rooms.
	 */
	private function __construct( private Person $person, bool $is_let_in, array $all_rooms ) {
		$id       = $person->id;
		$is_admin = Levels::ADMIN === $person->level;

		$this->id               = $id;
		$this->is_moderator     = $person->level >= Levels::MODERATOR;
		$this->is_banned        = Levels::BANNED === $person->level;
		$this->has_shadow_posts = $id > 0 && '' !== Levels::option( 'of_shadow_banned', $id );
		$this->may_read         = $is_let_in;

		foreach ( $is_let_in ? $all_rooms : array() as $room ) {
			$is_named = $person->is_on_site && ! $this->is_banned && in_array( $id, $room->moderator_ids, true );
			$open     = $is_admin || $is_named || match ( $room->visibility ) {
				'public' => true,
				'members' => $person->is_on_site,
				default => $person->is_among( $room->chosen_to_see ),
			};
			// Other plugins know only rooms and people that exist.
			if ( Person::IMAGINED !== $id && $room->id > 0 ) {
				$open = apply_filters( 'of_room_can_view', $open, $room->id, $id );
			}
			if ( ! $open || ( ! $is_admin && $room->parent_id && ! $this->sees_room( $room->parent_id ) ) ) {
				continue;
			}

			$this->rooms[ $room->id ] = $room;
			if ( $this->is_moderator || $is_named ) {
				$this->moderated[ $room->id ] = true;
			} elseif ( $room->private_threads ) {
				$this->desks[ $room->id ] = true;
			}
		}
		$this->sees_all_rooms = $is_let_in && count( $this->rooms ) === count( $all_rooms );
		$this->is_staff       = $this->is_moderator || $this->moderated;
	}

	/**
	 * What someone would see if these were the rooms.
	 *
	 * @param array<int, Room> $rooms Each parent before its sub-rooms.
	 */
	public static function supposing( Person $person, array $rooms ): self {
		return new self( $person, Person::IMAGINED === $person->id || self::is_let_in( $person, false ), $rooms );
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

	public function moderates( int $room_id ): bool {
		return isset( $this->moderated[ $room_id ] );
	}

	/** @return list<int> */
	public function moderated_room_ids(): array {
		return array_keys( $this->moderated );
	}

	/** @return list<int> The rooms in which they see only their own threads. */
	public function desk_ids(): array {
		return array_keys( $this->desks );
	}

	/** @return list<int> The rooms in which they see everyone's threads. */
	public function shared_room_ids(): array {
		return array_keys( array_diff_key( $this->rooms, $this->desks ) );
	}

	public function may_start( int $room_id ): bool {
		$room = $this->rooms[ $room_id ] ?? null;

		return $room && $this->may_write( $room_id, $room->who_can_start, $room->chosen_to_start );
	}

	/** As far as the room goes: a thread may also be closed. */
	public function may_reply( int $room_id ): bool {
		$room = $this->rooms[ $room_id ] ?? null;

		return $room && $this->may_write( $room_id, $room->who_can_reply, $room->chosen_to_reply );
	}

	/** Whether they see the published threads that someone has started in a room. */
	public function sees_threads_by( int $author_id, int $room_id ): bool {
		return $this->sees_room( $room_id ) && ( ! isset( $this->desks[ $room_id ] ) || ( $this->id && $this->id === $author_id ) );
	}

	public function sees_thread( Thread $thread ): bool {
		return $this->sees_threads_by( $thread->author_id, $thread->room_id ) && $this->sees_post( $thread, $thread->room_id );
	}

	public function sees_reply( Reply $reply, Thread $thread ): bool {
		return $reply->thread_id === $thread->id && $this->sees_thread( $thread ) && $this->sees_post( $reply, $thread->room_id );
	}

	public function wrote( Thread|Reply $post ): bool {
		return $this->id && $this->id === $post->author_id;
	}

	/** Whether a row of the thread lookup, named `t`, may be seen. */
	public function thread_sql(): string {
		return $this->room_sql( 't' ) . ' AND ' . $this->post_sql( 't' ) . $this->private_sql();
	}

	/**
	 * The SQL twin of moderates().
	 *
	 * @param literal-string $table
	 */
	public function moderated_sql( string $table ): string {
		return $this->is_moderator ? $this->room_sql( $table ) : "{$table}.room_id IN (" . Sql::ids( $this->moderated_room_ids() ) . ')';
	}

	/**
	 * Not enough for a thread or its posts, which may be private: those need thread_sql().
	 *
	 * @param literal-string $table
	 */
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
		global $wpdb;

		$is_theirs = "{$table}.author_id = {$this->id}";
		if ( $this->is_staff && ! $this->is_moderator ) {
			// A reply's row does not name its room.
			$in_their_room = "SELECT 1 FROM {$wpdb->of_thread_lookup} home WHERE home.thread_id = {$table}.thread_id AND {$this->moderated_sql( 'home' )}";
			$is_theirs     = "({$is_theirs} OR EXISTS ({$in_their_room}))";
		}

		return match ( true ) {
			$this->is_moderator => "{$table}.state <> 'removed'",
			0 === $this->id => "{$table}.state = 'visible'",
			default => "({$table}.state = 'visible' OR ({$is_theirs} AND {$table}.state <> 'removed'))",
		};
	}

	private function sees_post( Thread|Reply $post, int $room_id ): bool {
		return State::VISIBLE === $post->state || ( State::REMOVED !== $post->state && ( $this->moderates( $room_id ) || $this->wrote( $post ) ) );
	}

	/** The SQL twin of the second half of sees_threads_by(). */
	private function private_sql(): string {
		if ( ! $this->desks ) {
			return '';
		}
		$is_elsewhere = 't.room_id + 0 NOT IN (' . Sql::ids( $this->desk_ids() ) . ')';

		return $this->id ? " AND ({$is_elsewhere} OR t.author_id = {$this->id})" : " AND {$is_elsewhere}";
	}

	/** @param list<string> $chosen */
	private function may_write( int $room_id, string $who, array $chosen ): bool {
		return $this->id && ! $this->is_banned && match ( $who ) {
			'everyone' => true,
			'moderators' => $this->moderates( $room_id ),
			'chosen' => $this->moderates( $room_id ) || $this->person->is_among( $chosen ),
			default => false,
		};
	}

	/** @param bool $is_visitor Whether this is who made the request, so that its cookies are theirs. */
	private static function make( int $id, bool $is_visitor ): self {
		$person    = Person::real( $id );
		$is_let_in = self::is_let_in( $person, $is_visitor );

		return new self( $person, $is_let_in, $is_let_in ? Services::get( RoomStore::class )->all() : array() );
	}

	private static function is_let_in( Person $person, bool $is_visitor ): bool {
		if ( Levels::ADMIN === $person->level ) {
			return true;
		}

		$may_enter = $person->id || Services::get( Settings::class )->get( 'of_guest_read' );

		return $may_enter && Services::get( PageAccess::class )->admits( $person->id, $is_visitor );
	}
}
