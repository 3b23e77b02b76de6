<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Indexing\Indexer;
use OForum\Lookup\ThreadStore;
use OForum\Polls\Poll;
use OForum\Posting\Posting;
use OForum\Posting\Submission;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Thread;

/**
 * What members and moderators do with threads.
 *
 * @internal
 * @phpstan-import-type CreateThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateThreadInput from \OForum\Runtime\Shapes
 */
final class Threads {
	public function __construct( private ThreadStore $store, private Abilities $abilities, private Posting $posting, private Indexer $indexer, private Extras $extras ) {}

	public static function not_found(): Failure {
		return new Failure( 'oforum_thread_not_found', __( 'That thread does not exist, or is not open to you. It may have been deleted.', 'oforum' ), 404 );
	}

	public function seen( int $id, Viewer $viewer ): Thread {
		$thread = $this->store->find( $id, $viewer );

		return $thread && $viewer->sees_thread( $thread ) ? $thread : throw self::not_found();
	}

	/** @param CreateThreadInput $input */
	public function create( array $input, Viewer $viewer ): Thread {
		Abilities::demand_writer( 'start', $viewer );
		$room = Rooms::seen( $input['room_id'], $viewer );

		$id = $this->posting->create(
			$this->extras->add( new Submission( 'of_thread', $viewer, $room->id, 0, $input['title'], $input['content'], $input['markdown'] ?? null ), $input ),
			array(
				'of_thread_room_id'     => $room->id,
				'of_thread_type'        => $input['type'],
				'of_thread_sticky'      => 0,
				'of_thread_closed'      => 0,
				'of_thread_solved'      => 0,
				'of_thread_solution_id' => 0,
			),
			$input['request_id'] ?? null
		);

		return $this->seen( $id, $viewer );
	}

	/** @param UpdateThreadInput $input */
	public function update( array $input, Viewer $viewer ): Thread {
		$thread = $this->seen( $input['id'], $viewer );
		$post   = get_post( $thread->id ) ?? throw self::not_found();

		// A client may send back the whole thread that it was given.
		$settings = array_diff_assoc(
			array_map( 'intval', array_intersect_key( $input, array_flip( array( 'sticky', 'closed', 'room_id' ) ) ) ),
			array(
				'sticky'  => (int) $thread->sticky,
				'closed'  => (int) $thread->closed,
				'room_id' => $thread->room_id,
			)
		);
		$this->abilities->demand( $settings ? 'moderate' : 'edit', $viewer, $thread, $thread );
		$room = Rooms::seen( $input['room_id'] ?? $thread->room_id, $viewer );

		$this->indexer->index_once_saved(
			function () use ( $input, $viewer, $thread, $room, $post, $settings ): void {
				if ( array_intersect( array_keys( $input ), array( 'title', 'content', 'tags', 'poll' ) ) ) {
					$poll     = Poll::of( $post->ID );
					$source   = (string) get_post_meta( $post->ID, 'of_markdown', true );
					$markdown = isset( $input['content'] ) || '' === $source ? $input['markdown'] ?? null : $source;
					if ( $this->posting->edit( $this->extras->add( new Submission( 'of_thread', $viewer, $room->id, $post->ID, $input['title'] ?? Text::decode( $post->post_title ), $input['content'] ?? $post->post_content, $markdown ), $input ), $post ) ) {
						$this->extras->drop_stale_ballots( $post->ID, $poll );
						ModeratorAct::on_post( 'edit_post', $viewer, $thread, $thread )->announce();
					}
				}
				foreach ( $settings + array_intersect_key( $input, array( 'type' => true ) ) as $name => $value ) {
					Posts::set_meta( $post->ID, array( "of_thread_{$name}" => $value ) );
				}
			}
		);

		$thread = $this->seen( $thread->id, $viewer );
		foreach ( $settings as $name => $value ) {
			$action = match ( $name ) {
				'sticky' => $value ? 'pin_thread' : 'unpin_thread',
				'closed' => $value ? 'close_thread' : 'reopen_thread',
				default => 'move_thread',
			};
			ModeratorAct::on_post( $action, $viewer, $thread, $thread, 'room_id' === $name ? $room->name : '' )->announce();
		}

		return $thread;
	}

	public function trash( int $id, Viewer $viewer ): void {
		$thread = $this->moderated( $id, $viewer );
		$this->posting->move( 'delete_post', $viewer, $thread, $thread );
	}

	public function approve( int $id, Viewer $viewer ): Thread {
		$thread = $this->moderated( $id, $viewer );
		$this->posting->approve( $viewer, $thread, $thread );

		return $this->seen( $id, $viewer );
	}

	public function restore( int $id, Viewer $viewer ): Thread {
		Abilities::demand_writer( 'moderate', $viewer );
		$thread = $this->store->find( $id );
		if ( $thread && $viewer->is_moderator && $viewer->sees_room( $thread->room_id ) && 'trash' === get_post_status( $id ) ) {
			$this->posting->move( 'restore_post', $viewer, $thread, $thread );
		}

		return $this->seen( $id, $viewer );
	}

	private function moderated( int $id, Viewer $viewer ): Thread {
		$thread = $this->seen( $id, $viewer );
		$this->abilities->demand( 'moderate', $viewer, $thread, $thread );

		return $thread;
	}
}
