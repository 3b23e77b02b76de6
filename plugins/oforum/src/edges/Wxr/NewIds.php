<?php

declare( strict_types=1 );

namespace OForum\Wxr;

use OForum\Import\LedgerStore;
use OForum\Import\Record;
use WP_Post;

/**
 * What each exported post became here. The import ledger keeps that for a later file of the same site.
 *
 * @internal
 */
final class NewIds {
	/** @var array<int, int> By the id that it has in the file that is being imported. */
	private array $in_file = array();

	public function __construct( private LedgerStore $ledger ) {}

	public function start_file(): void {
		$this->in_file = array();
	}

	public function add( string $site, int $old_id, int $new_id, string $kind = 'post' ): void {
		if ( 'post' === $kind ) {
			$this->in_file[ $old_id ] = $new_id;
		}

		$record = new Record( $kind, $old_id );
		$this->ledger->recall( $site, array( $record ) );
		$this->ledger->forget( $site, $record );
		$record->post_id = $new_id;
		$this->ledger->claim( $site, array( $record ) );
	}

	/** Null unless it was imported, is still there, and is of this type. */
	public function find( string $site, int $old_id, string $type, string $kind = 'post' ): ?WP_Post {
		$in_file = 'post' === $kind ? $this->in_file[ $old_id ] ?? null : null;
		$id      = $in_file ?? $this->ledger->posts( $site, $kind, array( $old_id ) )[ $old_id ] ?? null;
		$post    = $id ? get_post( $id ) : null;
		if ( ! $post instanceof WP_Post || $post->post_type !== $type ) {
			return null;
		}

		// The importer hands out the ids of deleted posts again, so the ledger's may now be another site's post.
		return $in_file || 'post' !== $kind || Item::site_of( $post->guid ) === $site ? $post : null;
	}
}
