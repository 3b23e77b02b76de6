<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Access\RoomStore;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Storage\State;

/**
 * Where an imported forum or topic is now. Moderators may have merged or deleted it since.
 *
 * @internal
 */
final class Places {
	public function __construct( private LedgerStore $ledger, private RoomStore $rooms, private ThreadStore $threads, private ReplyStore $replies ) {}

	/**
	 * @param array<int> $source_ids
	 * @return array<int, int> A room or thread for each that was imported; 0 if it is gone.
	 */
	public function of( string $source, string $kind, array $source_ids ): array {
		$ids = $this->ledger->posts( $source, $kind, $source_ids );
		if ( 'forum' === $kind ) {
			return array_map( fn( int $id ): int => $this->rooms->all()[ $id ]->id ?? 0, $ids );
		}
		$threads = $this->threads->many( $ids );

		return array_map(
			function ( int $id ) use ( $threads ): int {
				// A merged thread is a reply now.
				$thread = $threads[ $id ] ?? $this->threads->find( $this->replies->find( $id )->thread_id ?? 0 );

				return $thread && State::REMOVED !== $thread->state ? $thread->id : 0;
			},
			$ids
		);
	}

	/** Why a record cannot go to a place that of() gave, if it cannot. A dry run creates no places, so a missing one is no obstacle. */
	public static function obstacle( Run $run, ?int $place ): ?string {
		return match ( $place ) {
			0 => 'deleted_here',
			null => $run->is_dry ? null : 'arrived_late',
			default => null,
		};
	}
}
