<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Permalinks\ForumPage;
use OForum\Runtime\Db;
use OForum\Storage\Room;
use WP_Post;

/** @internal */
final class RoomStore {
	/** @var array<string, array<int, Room>> For this request, by site and by the last change to any post. */
	private array $loaded = array();

	private bool $is_page_public = false;

	public function __construct( private ForumPage $forum ) {}

	public static function is_room_meta( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return is_string( $key ) && str_starts_with( $key, 'of_room_' );
	}

	/** @return array<int, Room> In order, each followed by its sub-rooms. */
	public function all(): array {
		$version = get_current_blog_id() . ':' . wp_cache_get_last_changed( 'posts' );
		if ( ! isset( $this->loaded[ $version ] ) ) {
			$this->loaded = array( $version => $this->load() );
		}

		return $this->loaded[ $version ];
	}

	/** Whether the forum's page is published and has no password. It stands above all rooms, so it is read with them. */
	public function is_page_public(): bool {
		$this->all();

		return $this->is_page_public;
	}

	public function forget(): void {
		$this->loaded = array();
	}

	public function shares_slug( int $room_id ): bool {
		global $wpdb;

		return null !== Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT other.ID FROM {$wpdb->posts} room JOIN {$wpdb->posts} other ON other.post_name = room.post_name AND other.ID <> room.ID
					WHERE room.ID = %d AND other.post_type = 'of_room' LIMIT 1",
					$room_id
				)
			)
		);
	}

	/** @return array<int, array<string, mixed>> By room: its counts, with its latest thread's lookup row. */
	public function totals(): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT t.*, c.room_id AS id, c.thread_count AS threads, c.reply_count AS replies
			FROM {$wpdb->of_room_lookup} c
			LEFT JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = c.last_thread_id",
			ARRAY_A
		);

		return array_column( Db::rows( $rows ), null, 'id' );
	}

	/** @return array<int, Room> */
	private function load(): array {
		global $wpdb;

		// Not get_posts(): a plugin that filters queries could take a parent room out of the rule.
		$published = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT ID, post_type, post_parent, menu_order, post_name, post_title, post_content FROM {$wpdb->posts}
					WHERE post_type = 'of_room' AND post_status = 'publish'
					UNION ALL
					SELECT ID, post_type, 0, 0, '', '', '' FROM {$wpdb->posts}
					WHERE ID = %d AND post_type = 'page' AND post_status = 'publish' AND post_password = ''",
					$this->forum->id()
				),
				ARRAY_A
			)
		);
		$rows      = wp_list_filter( $published, array( 'post_type' => 'of_room' ) );
		// To sort a union with text in it, the database would write a temporary table to disk.
		usort( $rows, static fn( array $a, array $b ): int => array( $a['menu_order'], $a['ID'] ) <=> array( $b['menu_order'], $b['ID'] ) );

		$this->is_page_public = count( $rows ) < count( $published );
		if ( $rows ) {
			update_postmeta_cache( array_column( $rows, 'ID' ) );
			// Without its meta, a restricted room would read as public.
			Db::assert_ok();
		}

		$families = array();
		foreach ( $rows as $row ) {
			$room                                      = new Room( new WP_Post( (object) sanitize_post( $row, 'raw' ) ) );
			$families[ $room->parent_id ][ $room->id ] = $room;
		}
		$rooms = array();
		foreach ( $families[0] ?? array() as $id => $room ) {
			$rooms += array( $id => $room ) + ( $families[ $id ] ?? array() );
		}

		// What is left has lost its parent. Only administrators see it.
		return array_replace( $rooms, ...$families );
	}
}
