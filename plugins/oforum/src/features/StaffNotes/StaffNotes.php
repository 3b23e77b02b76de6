<?php

declare( strict_types=1 );

namespace OForum\StaffNotes;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Lookup\ThreadStore;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Storage\Thread;
use OForum\Tables\StaffNotesTable;

/**
 * @internal
 * @phpstan-import-type StaffNoteShape from \OForum\Runtime\Shapes
 */
final class StaffNotes {
	/** A thread's page shows them all. */
	private const MAX_NOTES = 100;

	public function __construct( private StaffNotesTable $table, private ThreadStore $threads, private Members $members ) {}

	/** @return list<StaffNoteShape> */
	public function index( int $id, Viewer $viewer ): array {
		return $this->views( array( 'thread_id' => $this->moderated( $id, $viewer )->id ), $viewer );
	}

	/** @return StaffNoteShape */
	public function add( int $id, string $body, Viewer $viewer ): array {
		Abilities::demand_writer( 'moderate', $viewer );
		$on_thread = array( 'thread_id' => $this->moderated( $id, $viewer )->id );
		if ( Text::is_blank( $body ) ) {
			throw Failure::invalid( 'body', __( 'Your note is empty. Write something first.', 'oforum' ) );
		}
		if ( $this->table->count( $on_thread ) >= self::MAX_NOTES ) {
			/* translators: %d: a number of notes. */
			$message = __( 'A thread takes %d notes. Delete one first.', 'oforum' );

			throw new Failure( 'oforum_too_many_notes', sprintf( $message, self::MAX_NOTES ), 409 );
		}

		$note_id = $this->table->insert(
			$on_thread + array(
				'author_id' => $viewer->id,
				'body'      => Text::storable( $body ),
			)
		);

		return $this->views( array( 'id' => $note_id ), $viewer )[0];
	}

	public function delete( int $id, int $note_id, Viewer $viewer ): void {
		Abilities::demand_writer( 'moderate', $viewer );
		$where = array(
			'id'        => $note_id,
			'thread_id' => $this->moderated( $id, $viewer )->id,
		);
		$note  = $this->table->find( $where );
		if ( ! $note ) {
			throw new Failure( 'oforum_note_not_found', __( 'That note does not exist. It may have been deleted.', 'oforum' ), 404 );
		}
		if ( ! self::can_delete( $note['author_id'], $viewer ) ) {
			throw new Failure( 'rest_forbidden', __( 'Only its author or an administrator can delete a note.', 'oforum' ), 403 );
		}
		$this->table->delete( $where );
	}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public function add_to_page( array $args, Thread $thread, Viewer $viewer ): array {
		return $args + array( 'staff_notes' => $this->views( array( 'thread_id' => $thread->id ), $viewer ) );
	}

	public function move( int $from_id, int $into_id ): void {
		$this->table->update( array( 'thread_id' => $into_id ), array( 'thread_id' => $from_id ) );
	}

	private function moderated( int $id, Viewer $viewer ): Thread {
		$thread = $this->threads->seen( $id, $viewer );
		Abilities::demand_moderator_of( $thread->room_id, $viewer );

		return $thread;
	}

	/**
	 * @param array<string, int> $where
	 * @return list<StaffNoteShape>
	 */
	private function views( array $where, Viewer $viewer ): array {
		$notes   = wp_list_sort( $this->table->all( $where ), 'id' );
		$authors = $notes ? $this->members->named_in( $notes, 'author_id' ) : array();

		$views = array();
		foreach ( $notes as $note ) {
			$views[] = array(
				'id'         => $note['id'],
				'author'     => $authors[ $note['author_id'] ],
				'body'       => $note['body'],
				'created_at' => Time::iso( (string) $note['created_at'] ),
				'can_delete' => self::can_delete( $note['author_id'], $viewer ),
			);
		}

		return $views;
	}

	private static function can_delete( int $author_id, Viewer $viewer ): bool {
		return $author_id === $viewer->id || Levels::is_admin( $viewer->id );
	}
}
