<?php

declare( strict_types=1 );

namespace OForum\Wxr;

use OForum\Indexing\Announcer;
use OForum\Rooms\Rooms;
use OForum\Storage\Posts;
use OForum\Storage\PostTypes;
use WP_Post;

/**
 * Guides the WordPress Importer. It gives a post another id where its own is taken, but copies meta as it
 * is, so a thread would name whatever room has its old room's id here.
 *
 * @internal
 */
final class WxrImport {
	public function __construct( private NewIds $ids, private Strays $strays, private Rooms $rooms, private Announcer $announcer ) {}

	/**
	 * Each post comes after those that it names: rooms, sub-rooms, threads, then replies.
	 *
	 * @param array<array<string, mixed>> $posts
	 * @return array<array<string, mixed>>
	 */
	public function put_in_order( array $posts ): array {
		$this->ids->start_file();

		$is_ours = static fn( array $post ): bool => PostTypes::has( $post['post_type'] );
		$ours    = array_filter( $posts, $is_ours );
		$rank    = static fn( array $post ): array => array(
			array_search( $post['post_type'], PostTypes::ALL, true ),
			(bool) $post['post_parent'],
			(int) $post['post_id'],
		);
		$others  = array_diff_key( $posts, $ours );
		usort( $ours, static fn( array $one, array $other ): int => $rank( $one ) <=> $rank( $other ) );

		return array_merge( $others, $ours );
	}

	/** The importer goes by title and date. Replies have no title, so of two in one second it would drop one. */
	public function find_existing( mixed $found, mixed $post ): mixed {
		$item = Item::of( $post );
		if ( ! $item ) {
			return $found;
		}

		// It was imported before, or the file is this site's own.
		foreach ( array( $this->ids->find( $item->site, $item->id, $item->type ), get_post( $item->id ) ) as $known ) {
			$is_same = $known instanceof WP_Post
				&& $known->post_type === $item->type
				&& $known->post_date === $item->date
				&& Item::site_of( $known->guid ) === $item->site;
			if ( $is_same ) {
				$this->ids->add( $item->site, $item->id, $known->ID );

				return $known->ID;
			}
		}

		return 0;
	}

	/**
	 * With its meta in place from the start, a post is never filed under the wrong room, not even for a moment.
	 *
	 * @param array<string, mixed> $fields As for wp_insert_post(), without slashes.
	 * @return array<string, mixed>
	 */
	public function prepare( array $fields, mixed $post ): array {
		$item = Item::of( $post );
		if ( ! $item ) {
			return $fields;
		}
		// Old posts are no news to anyone.
		$this->announcer->set_quiet( true );

		$fields['meta_input'] = $this->links( $item ) + $item->meta;
		// The importer would put a deleted member's posts in the name of whoever runs it.
		$fields['post_author'] = $item->has_author ? $fields['post_author'] : 0;
		if ( 'of_room' === $item->type ) {
			$fields['meta_input']  = array_filter( array( 'of_room_rights' => self::rights_without_ids( $item ) ) ) + $fields['meta_input'];
			$fields['post_name']   = $this->rooms->free_slug( (string) $fields['post_name'] );
			$fields['post_parent'] = $item->parent_id ? $this->room( $item, $item->parent_id ) : 0;
		}

		return $fields;
	}

	public function on_inserted( mixed $new_id, mixed $old_id, mixed $fields, mixed $post ): void {
		$this->announcer->set_quiet( false );

		$item = Item::of( $post );
		if ( ! $item || ! is_int( $new_id ) ) {
			return;
		}
		$this->ids->add( $item->site, $item->id, $new_id );
		if ( $item->number( 'of_reply_is_solution' ) ) {
			Posts::set_meta( (int) get_post_meta( $new_id, 'of_reply_thread_id', true ), array( 'of_thread_solution_id' => $new_id ) );
		}
	}

	/**
	 * The importer would add it a second time, with the old ids, also to a post that was there already.
	 *
	 * @param array<array<string, mixed>> $meta
	 * @return array<array<string, mixed>>
	 */
	public function leave_out_own_meta( array $meta, mixed $new_id, mixed $post ): array {
		return Item::of( $post ) ? array_filter( $meta, static fn( array $entry ): bool => ! Item::is_own_meta( $entry ) ) : $meta;
	}

	/** @return array<string, int> The meta that names other posts, with the ids that they have here. */
	private function links( Item $item ): array {
		if ( 'of_thread' === $item->type ) {
			return array(
				'of_thread_room_id'     => $this->room( $item, $item->number( 'of_thread_room_id' ) ),
				// The accepted reply says so itself when it comes.
				'of_thread_solution_id' => 0,
			);
		}
		if ( 'of_reply' === $item->type ) {
			$thread_id = $item->number( 'of_reply_thread_id' );

			return array(
				'of_reply_thread_id' => $this->ids->find( $item->site, $thread_id, 'of_thread' )->ID ?? $this->strays->thread( $item->site, $thread_id ),
				'of_reply_parent_id' => $this->ids->find( $item->site, $item->number( 'of_reply_parent_id' ), 'of_reply' )->ID ?? 0,
			);
		}

		return array();
	}

	private function room( Item $item, int $old_id ): int {
		return $this->ids->find( $item->site, $old_id, 'of_room' )->ID ?? $this->strays->room();
	}

	/** The ids of the other site's moderators and groups are other people's here. No group has the id 0. */
	private static function rights_without_ids( Item $room ): string {
		$stored = $room->meta['of_room_rights'] ?? '';
		$rights = json_decode( (string) preg_replace( '/"group:\d+"/', '"group:0"', $stored ), true );

		return is_array( $rights ) ? (string) wp_json_encode( array( 'moderator_ids' => array() ) + $rights ) : $stored;
	}
}
