<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Lookup\Subjects;
use OForum\Lookup\ThreadStore;
use OForum\Rooms\Rooms;
use OForum\Runtime\Time;
use OForum\Threads\Threads;

/**
 * @internal
 * @phpstan-import-type MarkAllReadInput from \OForum\Runtime\Shapes
 */
final class ReadingRoutes {
	public function __construct( private ReadStore $store, private Subjects $subjects, private ThreadStore $threads ) {}

	/** @param array{id: int} $input */
	public function read( array $input ): void {
		$viewer  = Viewer::current();
		$subject = $this->subjects->seen( $input['id'], $viewer );

		$this->store->advance( $viewer->id, $subject->thread->id, new Position( $subject->post->created_at, $subject->post->id ) );
	}

	/** @param MarkAllReadInput $input */
	public function read_all( array $input ): void {
		$viewer = Viewer::current();
		if ( isset( $input['room_id'] ) ) {
			$this->store->finish_room( $viewer, Rooms::seen( $input['room_id'], $viewer )->id );

			return;
		}
		Levels::set_option( 'of_read_before', $viewer->id, Time::sql() . "|{$this->store->newest_post_id()}" );
		$this->store->delete_by( $viewer->id );
	}

	/**
	 * @param array{id: int} $input
	 * @return array{pulse: string}
	 */
	public function pulse( array $input ): array {
		$viewer = Viewer::current();
		$thread = $this->threads->find( $input['id'], $viewer );

		return $thread && $viewer->sees_thread( $thread ) ? array( 'pulse' => Reading::pulse( $thread ) ) : throw Threads::not_found();
	}
}
