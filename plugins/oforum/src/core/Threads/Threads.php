<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Refusals;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Indexing\ChangeTracker;
use OForum\Lookup\ThreadStore;
use OForum\Posting\ContentFilters;
use OForum\Posting\Posting;
use OForum\Posting\Submission;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Room;
use OForum\Storage\Thread;

/**
 * What members and moderators do with threads.
 *
 * @internal
 * @phpstan-import-type CreateThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateThreadInput from \OForum\Runtime\Shapes
 */
final class Threads {
	/** The fields of an update that leave what the author wrote as it is. */
	private const NOT_WRITTEN = array( 'id', 'type', 'sticky', 'closed', 'room_id', 'markdown' );

	public function __construct(
		private ThreadStore $store,
		private Abilities $abilities,
		private Posting $posting,
		private ChangeTracker $changes,
	) {}

	public function seen( int $id, Viewer $viewer ): Thread {
		return $this->store->seen( $id, $viewer );
	}

	/** @param CreateThreadInput $input */
	public function create( array $input, Viewer $viewer ): Thread {
		Abilities::demand_writer( 'start', $viewer );
		$room = Rooms::seen( $input['room_id'], $viewer );
		if ( ! $viewer->may_start( $room->id ) ) {
			throw Refusals::to_start( $room );
		}
		self::check_type( $input['type'], $room, $viewer );

		$html = ContentFilters::to_save( $input['content'], 0, 'of_thread', $viewer );
		$post = new Submission( 'of_thread', $viewer, $room->id, 0, $input['title'], $html, $input['markdown'] ?? null );
		$meta = array(
			'of_thread_room_id'     => $room->id,
			'of_thread_type'        => $input['type'],
			'of_thread_sticky'      => 0,
			'of_thread_closed'      => 0,
			'of_thread_solved'      => 0,
			'of_thread_solution_id' => 0,
		);
		self::prepare( $post, $input );

		return $this->seen( $this->posting->create( $post, $meta, $input['request_id'] ?? null ), $viewer );
	}

	/** @param UpdateThreadInput $input */
	public function update( array $input, Viewer $viewer ): Thread {
		$thread   = $this->seen( $input['id'], $viewer );
		$settings = self::changed_settings( $thread, $input );
		$this->abilities->demand( $settings ? 'moderate' : 'edit', $viewer, $thread, $thread );
		$room = Rooms::seen( $input['room_id'] ?? $thread->room_id, $viewer );
		if ( $room->id !== $thread->room_id ) {
			Abilities::demand_moderator_of( $room->id, $viewer );
		}
		// An announcement stays one when its author edits it.
		if ( isset( $input['type'] ) && $input['type'] !== $thread->type ) {
			self::check_type( $input['type'], $room, $viewer );
		}

		$this->changes->index_once_saved(
			function () use ( $input, $viewer, $thread, $room, $settings ): void {
				if ( array_diff( array_keys( $input ), self::NOT_WRITTEN ) ) {
					$this->edit( $thread, $room, $input, $viewer );
				}
				foreach ( $settings + array_intersect_key( $input, array( 'type' => true ) ) as $name => $value ) {
					Posts::set_meta( $thread->id, array( "of_thread_{$name}" => $value ) );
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
		$thread = $this->seen( $id, $viewer );
		$this->abilities->demand( 'delete', $viewer, $thread, $thread );

		if ( $viewer->moderates( $thread->room_id ) ) {
			$this->posting->move( 'delete_post', $viewer, $thread, $thread );
		} else {
			Withdrawal::withdraw( $thread );
		}
	}

	public function approve( int $id, Viewer $viewer ): Thread {
		$thread = $this->moderated( $id, $viewer );
		$this->posting->approve( $viewer, $thread, $thread );

		return $this->seen( $id, $viewer );
	}

	public function restore( int $id, Viewer $viewer ): Thread {
		Abilities::demand_writer( 'moderate', $viewer );
		$thread = $this->store->find( $id );
		if ( $thread && $viewer->moderates( $thread->room_id ) && 'trash' === get_post_status( $id ) ) {
			$this->posting->move( 'restore_post', $viewer, $thread, $thread );
		}

		return $this->seen( $id, $viewer );
	}

	private static function check_type( string $type, Room $room, Viewer $viewer ): void {
		if ( 'announcement' === $type && ! $viewer->moderates( $room->id ) ) {
			throw new Failure( 'oforum_cannot_announce', __( 'Only moderators make announcements. Pick another type for your thread.', 'oforum' ), 403 );
		}
	}

	private function moderated( int $id, Viewer $viewer ): Thread {
		$thread = $this->seen( $id, $viewer );
		$this->abilities->demand( 'moderate', $viewer, $thread, $thread );

		return $thread;
	}

	/**
	 * What only a moderator may change. A client may send back the whole thread, so an equal value is no change.
	 *
	 * @param UpdateThreadInput $input
	 * @return array<string, int>
	 */
	private static function changed_settings( Thread $thread, array $input ): array {
		$current = array(
			'sticky'  => (int) $thread->sticky,
			'closed'  => (int) $thread->closed,
			'room_id' => $thread->room_id,
		);

		return array_diff_assoc( array_map( 'intval', array_intersect_key( $input, $current ) ), $current );
	}

	/** @param UpdateThreadInput $input What is left out stays as it is. */
	private function edit( Thread $thread, Room $room, array $input, Viewer $viewer ): void {
		$before   = get_post( $thread->id ) ?? throw ThreadStore::not_found();
		$title    = $input['title'] ?? Text::decode( $before->post_title );
		$markdown = $input['markdown'] ?? null;

		if ( isset( $input['content'] ) ) {
			$html = ContentFilters::to_save( $input['content'], $thread->id, 'of_thread', $viewer );
		} else {
			$html     = $before->post_content;
			$source   = (string) get_post_meta( $thread->id, 'of_markdown', true );
			$markdown = '' === $source ? $markdown : $source;
		}

		$post = new Submission( 'of_thread', $viewer, $room->id, $thread->id, $title, $html, $markdown );
		self::prepare( $post, $input );

		if ( $this->posting->edit( $post, $before ) ) {
			ModeratorAct::on_post( 'edit_post', $viewer, $thread, $thread )->announce();
		}
	}

	/** @param array<string, mixed> $input */
	private static function prepare( Submission $post, array $input ): void {
		$post->is_by_moderator = $post->writer->moderates( $post->place_id );

		/**
		 * Fires for features to check their own fields of the input, and attach them. A listener refuses by throwing a Failure.
		 *
		 * @internal
		 */
		do_action( 'of_preparing_thread', $post, $input );
	}
}
