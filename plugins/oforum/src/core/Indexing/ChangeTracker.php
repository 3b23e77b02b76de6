<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use WP_Post;

/**
 * Hears through core's hooks of every change to a thread or reply, and hands the post to the Indexer.
 *
 * @internal
 */
final class ChangeTracker {
	/** @var array<int, bool>|null During index_once_saved(): the posts that changed, and whether each is new. */
	private ?array $changed = null;

	public function __construct( private Indexer $indexer ) {}

	/**
	 * Indexes each post that the work changes once, when the work is done.
	 *
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public function index_once_saved( callable $work ): mixed {
		if ( null !== $this->changed ) {
			return $work();
		}

		$this->changed = array();
		try {
			return $work();
		} finally {
			foreach ( $this->take_changed() as $id => $is_new ) {
				$this->indexer->index( $id, $is_new );
			}
		}
	}

	public function on_saved( int $id, WP_Post $post, bool $existed ): void {
		$this->index_now_or_later( $id, ! $existed );
	}

	public static function is_indexed_meta( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return in_array( $key, Rows::SOURCES, true );
	}

	public function on_meta_changed( mixed $meta_id, int $id ): void {
		// A post without a row is still being inserted, or is being deleted.
		if ( null !== $this->changed || $this->indexer->has_row( $id ) ) {
			$this->index_now_or_later( $id, false );
		}
	}

	public function index_if_missing( int $id ): void {
		if ( ! $this->indexer->has_row( $id ) ) {
			$this->index_now_or_later( $id, false );
		}
	}

	private function index_now_or_later( int $id, bool $is_new ): void {
		if ( null === $this->changed ) {
			$this->indexer->index( $id, $is_new );
		} else {
			$this->changed[ $id ] = $is_new || ( $this->changed[ $id ] ?? false );
		}
	}

	/** @return array<int, bool> */
	private function take_changed(): array {
		$changed       = $this->changed ?? array();
		$this->changed = null;

		return $changed;
	}
}
