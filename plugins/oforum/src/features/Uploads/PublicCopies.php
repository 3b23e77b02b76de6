<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\PageCache\StalePages;
use OForum\Runtime\Queue\Tasks;
use OForum\Tables\ImagesTable;

/**
 * Plain copies of uploads, for the web server to hand out. The encrypted file always stays, so withdrawing
 * a copy is only a deletion: quick for a whole room, and possible on a full disk. Only the disk knows which copies
 * exist, so no restored database can disagree with it.
 *
 * @internal
 */
final class PublicCopies {
	/** Every other upload ends in `.bin`, which all web servers send as a download and none runs. */
	private const EXTENSIONS = array(
		'image/jpeg' => 'jpg',
		'image/png'  => 'png',
		'image/gif'  => 'gif',
		'image/webp' => 'webp',
	);

	public function __construct( private Folder $folder, private ImagesTable $table, private StalePages $stale, private Tasks $tasks ) {}

	/** @phpstan-impure */
	public function has( Upload $upload ): bool {
		return $this->folder->has( self::path( $upload ) );
	}

	/**
	 * A web server ignores the query. Editors and apps know the upload by it, and so does WordPress, to which
	 * most servers pass the request once the copy is gone.
	 */
	public function url( Upload $upload ): string {
		return $this->folder->url( self::path( $upload ) ) . ( $upload->is_image() ? '?of_image=' : '?of_file=' ) . $upload->key;
	}

	/** @param iterable<string> $pieces */
	public function publish( Upload $upload, iterable $pieces ): void {
		$this->folder->prepare();
		$this->folder->write( self::path( $upload ), $pieces );
	}

	public function withdraw( Upload $upload ): void {
		$was_public = $this->has( $upload );
		// Also without a copy: a request that was killed may have left half of one.
		$this->folder->remove( self::path( $upload ) );
		if ( $was_public ) {
			// For a CDN. What hid the upload purges the pages that showed it.
			$this->stale->add_urls( array( $this->url( $upload ) ) );
		}
	}

	/** Only uploads in the folder get copies. */
	public function can_exist(): bool {
		return null !== $this->table->find( array( 'in_folder' => true ) );
	}

	/** Queues Publisher::review_all(). If it fails, the owner finds the reason on the Queues tab. */
	public function review_all_later(): void {
		if ( $this->can_exist() ) {
			$this->tasks->queue( 'review_uploads', 0 );
		}
	}

	private static function path( Upload $upload ): string {
		return 'public/' . substr( $upload->key, 0, 2 ) . "/{$upload->key}." . ( self::EXTENSIONS[ $upload->mime ] ?? 'bin' );
	}
}
