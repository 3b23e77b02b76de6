<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Levels\Trust;
use OForum\Levels\TrustStore;
use OForum\Runtime\Jobs;
use OForum\Runtime\Queue\Tasks;
use OForum\Storage\MetaStore;
use OForum\Storage\Posts;

/**
 * Makes the derived tables and counts again from posts and meta. It works in place, so the forum stays open.
 *
 * @internal
 */
final class Rebuild {
	private const BATCH = 500;
	/** In this order, because each stage's counts are made from the rows of the stage before. */
	private const STAGES = array( 'of_reply', 'of_thread', 'of_room', 'members' );

	public function __construct(
		private LookupStore $store,
		private Rows $rows,
		private Counts $counts,
		private Trust $trust,
		private TrustStore $members,
		private Tasks $tasks,
	) {}

	public function size(): int {
		return $this->store->post_count();
	}

	/** @param callable(int): mixed $progress Is told how many more posts are done. */
	public function run( callable $progress ): void {
		foreach ( self::STAGES as $stage ) {
			for ( $ids = $this->batch( $stage, 0 ); $ids; $ids = $this->batch( $stage, max( $ids ) ) ) {
				$progress( 'members' === $stage ? 0 : count( $ids ) );
			}
		}
	}

	/** The same as a task, for a site without WP-CLI. */
	public function step( int $stage, int $after ): ?int {
		$ids = $this->batch( self::STAGES[ $stage ], $after );
		if ( ! $ids && isset( self::STAGES[ $stage + 1 ] ) ) {
			$this->tasks->queue( 'rebuild', $stage + 1 );
		}

		return $ids ? max( $ids ) : null;
	}

	/** @return list<int> What was done. */
	private function batch( string $stage, int $after ): array {
		if ( 'members' === $stage ) {
			$ids = $this->members->members( $after, self::BATCH );
			array_map( array( $this->trust, 'recalculate' ), $ids );
			Jobs::free_memory();

			return $ids;
		}
		if ( self::STAGES[0] === $stage && ! $after ) {
			$this->store->delete_orphans();

			/**
			 * Fires as a rebuild starts, for features to delete the derived rows of posts that are gone.
			 *
			 * @internal
			 */
			do_action( 'of_rebuilding' );
		}

		$ids = $this->store->post_ids( $stage, $after, self::BATCH );
		foreach ( MetaStore::in_light_batches( $ids ) as $light ) {
			$this->rebuild_posts( $stage, $light );
		}

		return $ids;
	}

	/** @param list<int> $ids */
	private function rebuild_posts( string $stage, array $ids ): void {
		CascadeStore::uncache( $ids );
		if ( 'of_room' !== $stage ) {
			$this->rows->write( Posts::many( $ids ) );
		}
		foreach ( $ids as $id ) {
			if ( 'of_thread' === $stage ) {
				$this->counts->flag_solution( $id );
				$this->counts->recount_thread( $id );
			} elseif ( 'of_room' === $stage ) {
				$this->counts->recount_room( $id );
			}
		}
		// Empties the cache again, or a million posts would pile up in memory.
		CascadeStore::uncache( $ids );
	}
}
