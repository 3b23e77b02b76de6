<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Access\RoomStore;
use OForum\Content\Sanitiser;
use OForum\Content\Text;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Room;

/**
 * Turns forums into rooms.
 *
 * @internal
 */
final class RoomWriter {
	public function __construct(
		private Drafts $drafts,
		private DraftStore $store,
		private LedgerStore $ledger,
		private Rooms $rooms,
		private RoomStore $room_store,
	) {}

	/** @param list<ForumRecord> $forums */
	public function take( Run $run, array $forums ): void {
		foreach ( $forums as $forum ) {
			if ( $forum->run_id ) {
				$this->restrict( $run, $forum );
			} elseif ( $forum->is_due() && ! $run->is_dry ) {
				$this->create( $run, $forum );
			}
		}
	}

	/** For threads whose forum is gone. Nobody knows who was allowed to read them. */
	public function shelter( Run $run ): int {
		$forum       = new ForumRecord( 'forum', 0 );
		$forum->name = __( 'Recovered threads', 'oforum' );
		$forum->html = __( 'Imported threads whose forum was gone. Move each to the room where it belongs.', 'oforum' );

		$forum->order = max( array( 0, ...array_column( $this->room_store->all(), 'order' ) ) ) + 1;
		$this->ledger->recall( $run->source, array( $forum ) );
		if ( $forum->run_id && ! isset( $this->room_store->all()[ $forum->post_id ] ) ) {
			$this->ledger->forget( $run->source, $forum );
			$this->ledger->recall( $run->source, array( $forum ) );
		}
		$this->take( $run, array( $forum ) );

		return $forum->post_id;
	}

	private function create( Run $run, ForumRecord $forum ): void {
		$forum->name = Text::is_blank( $forum->name ) ? __( 'Untitled', 'oforum' ) : $forum->name;
		$this->drafts->reserve( $run->source, array( $forum ) );
		// Before the room is published.
		$this->store->add_meta(
			array(
				$forum->post_id => self::audience( $forum ) + array(
					'of_room_icon'  => '',
					'of_room_color' => Room::DEFAULT_COLOR,
				),
			)
		);

		$post = get_post( $forum->post_id );
		if ( 'draft' === $post?->post_status ) {
			$parent = $this->room_store->all()[ $this->ledger->posts( $run->source, 'forum', array( $forum->parent_id ) )[ $forum->parent_id ] ?? 0 ] ?? null;
			$fields = array(
				'name'        => Text::shorten( $forum->name, 99 ),
				'description' => Text::shorten( Text::of_html( Sanitiser::clean( $forum->html ) ), 999 ),
				'order'       => max( -100000, min( 100000, $forum->order ) ),
				'parent_id'   => $parent && ! $parent->parent_id ? $parent->id : 0,
			);
			try {
				$this->rooms->save( new Room( $post ), array( 'slug' => basename( $forum->slug ) ) + $fields );
			} catch ( Failure $failure ) {
				if ( ! isset( $failure->data['params']['slug'] ) ) {
					throw $failure;
				}
				$this->rooms->save( new Room( $post ), array( 'slug' => '' ) + $fields );
			}
		}
		$this->ledger->finish( $run, array( $forum ) );
	}

	/** A forum may have been closed to the public since the last run, and its new topics are about to arrive. */
	private function restrict( Run $run, ForumRecord $forum ): void {
		$room = $this->room_store->all()[ $forum->post_id ] ?? null;
		$rank = array_flip( ForumRecord::AUDIENCES );

		if ( $room && $rank[ $room->visibility ] < $rank[ $forum->audience ] ) {
			$forum->notes[] = 'restricted_again';
			if ( ! $run->is_dry ) {
				Posts::set_meta( $room->id, self::audience( $forum ) );
			}
		}
	}

	/** @return array<string, string> */
	private static function audience( ForumRecord $forum ): array {
		return array(
			'of_room_required_role' => 'role' === $forum->audience ? 'administrator' : '',
			'of_room_visibility'    => $forum->audience,
		);
	}
}
