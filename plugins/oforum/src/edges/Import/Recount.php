<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Indexing\Counts;
use OForum\Indexing\LookupStore;
use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Levels\TrustStore;

/**
 * An import's last passes. Counting once at the end keeps a long thread from being counted for every batch.
 *
 * @internal
 */
final class Recount {
	/** In this order, because each pass's counts are made from those of the pass before. */
	public const PASSES = array( 'count_threads', 'count_rooms', 'count_members' );

	private const BATCH = 100;

	public function __construct(
		private LedgerStore $ledger,
		private LookupStore $lookup,
		private Counts $counts,
		private Trust $trust,
		private TrustStore $members,
	) {}

	/** Gives the last id that was done, or null at the end of the pass. */
	public function step( Run $run, string $pass ): ?int {
		list( $ids, $count ) = match ( $pass ) {
			'count_threads' => array( $this->ledger->threads_of( $run, $run->after, self::BATCH ), array( $this->counts, 'recount_thread' ) ),
			'count_rooms' => array( $this->lookup->post_ids( 'of_room', $run->after, self::BATCH ), array( $this->counts, 'recount_room' ) ),
			default => array( $this->members->members( $run->after, self::BATCH ), array( $this, 'recount_member' ) ),
		};
		array_map( $count, $ids );

		return $ids ? max( $ids ) : null;
	}

	/** One published post makes a member, as it does here, unless a moderator has chosen their level. */
	private function recount_member( int $user_id ): void {
		$this->trust->recalculate( $user_id );
		if ( Trust::post_count( $user_id ) && '' === Levels::option( 'of_permission_level', $user_id ) && Levels::NEWCOMER === Levels::assigned( $user_id ) ) {
			Levels::set_option( 'of_permission_level', $user_id, Levels::MEMBER );
		}
	}
}
