<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Content\Posts;

/**
 * Makes the derived tables and counts again from posts and meta. It works in place, so the forum stays open.
 *
 * @internal
 */
final class Rebuild {
	private const BATCH = 500;

	public function __construct( private LookupStore $store, private Rows $rows, private Counts $counts ) {}

	public function size(): int {
		return $this->store->post_count();
	}

	/** @param callable(int): mixed $progress Is told how many more posts are done. */
	public function run( callable $progress ): void {
		$this->store->delete_orphans();

		// Each type is counted from the one before it.
		foreach ( array( 'of_reply', 'of_thread', 'of_room' ) as $type ) {
			for ( $ids = $this->store->post_ids( $type, 0, self::BATCH ); $ids; $ids = $this->store->post_ids( $type, max( $ids ), self::BATCH ) ) {
				CascadeStore::uncache( $ids );
				$this->rebuild( $type, $ids );
				// Or a million posts would pile up in memory.
				CascadeStore::uncache( $ids );
				$progress( count( $ids ) );
			}
		}
	}

	/** @param list<int> $ids */
	private function rebuild( string $type, array $ids ): void {
		if ( 'of_room' !== $type ) {
			$this->rows->write( Posts::many( $ids ) );
		}
		foreach ( $ids as $id ) {
			if ( 'of_thread' === $type ) {
				$this->counts->flag_solution( $id );
				$this->counts->recount_thread( $id );
			} elseif ( 'of_room' === $type ) {
				$this->counts->recount_room( $id );
			}
		}
	}
}
