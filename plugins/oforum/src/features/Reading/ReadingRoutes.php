<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Lookup\Subjects;
use OForum\Lookup\ThreadStore;
use OForum\Rooms\Rooms;
use OForum\Runtime\Time;
use OForum\Tables\ReadsTable;

/** @internal */
final class ReadingRoutes {
	public function __construct(
		private ReadsTable $table,
		private ReadStore $store,
		private Subjects $subjects,
		private ThreadStore $threads,
	) {}

	public function read( int $id, Viewer $viewer ): void {
		$subject = $this->subjects->seen( $id, $viewer );

		$this->store->advance( $viewer->id, $subject->thread->id, new Position( $subject->post->created_at, $subject->post->id ) );
	}

	public function read_all( ?int $room_id, Viewer $viewer ): void {
		if ( $room_id ) {
			$this->store->finish_room( $viewer, Rooms::seen( $room_id, $viewer )->id );
			return;
		}

		Levels::set_option( 'of_read_before', $viewer->id, Time::sql() . "|{$this->store->newest_post_id()}" );
		$this->table->delete( array( 'user_id' => $viewer->id ) );
	}

	/** @return array{pulse: string} */
	public function pulse( int $id, Viewer $viewer ): array {
		return array( 'pulse' => Reading::pulse( $this->threads->seen( $id, $viewer ) ) );
	}
}
