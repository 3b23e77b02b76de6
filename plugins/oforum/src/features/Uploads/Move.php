<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\Settings;
use OForum\Runtime\TransactionStore;
use OForum\Tables\ImagesTable;

/**
 * Moves uploads from the database to the uploads folder. It can be cut off anywhere: an upload leaves the
 * database only after its file has been read back.
 *
 * @internal
 * @phpstan-import-type UploadStorageShape from \OForum\Runtime\Shapes
 */
final class Move {
	private const TASK = 'move_uploads';

	public function __construct(
		private UploadStore $store,
		private ImagesTable $table,
		private Uploads $uploads,
		private SealedFiles $sealed,
		private DatabaseParts $parts,
		private Folder $folder,
		private PublicCopies $copies,
		private Tasks $tasks,
		private Settings $settings,
	) {}

	/** @return UploadStorageShape */
	public function status(): array {
		return array(
			'keeps_in'  => $this->settings->get( 'of_uploads_in_database' ) || ! SealedFiles::is_supported() ? 'database' : 'folder',
			'database'  => $this->store->totals( false ),
			'folder'    => $this->store->totals( true ),
			'is_moving' => $this->tasks->count( self::TASK ) > 0,
		);
	}

	/**
	 * Starts the move, or goes on with it, for one step. The queue does the rest unless this is called again.
	 *
	 * @return UploadStorageShape
	 */
	public function start(): array {
		SealedFiles::demand_support();
		$this->folder->prepare();
		$this->settings->save( array( 'of_uploads_in_database' => false ) );
		$this->tasks->start( self::TASK, 0 );

		return $this->status();
	}

	public function step( int $unused, int $progress ): ?int {
		// The owner has changed their mind.
		if ( $this->settings->get( 'of_uploads_in_database' ) ) {
			return null;
		}

		$deadline = new Deadline( Progress::STEP_SECONDS );
		foreach ( $this->store->each( array( 'in_folder' => false ), Progress::key( $progress ) ) as $upload ) {
			if ( $this->move_unless_damaged( $upload->key ) && $deadline->passed() ) {
				return Progress::at( $upload );
			}
		}
		$this->copies->review_all_later();

		return null;
	}

	/** One with a missing part stays where it is, and holds up no other. */
	private function move_unless_damaged( string $key ): bool {
		// Whoever comes first picks the secret, so two requests that move one upload write the same bytes.
		$has_none = array(
			'image_key' => $key,
			'secret'    => '',
		);
		$this->table->update( array( 'secret' => SealedFiles::new_secret() ), $has_none );
		$upload = $this->store->find( $key );

		try {
			if ( $upload && ! $upload->in_folder ) {
				$this->move( $upload );
			}

			return true;
		} catch ( Failure $failure ) {
			return Uploads::DAMAGED === $failure->error_code ? false : throw $failure;
		}
	}

	private function move( Upload $upload ): void {
		$this->sealed->write( $upload, $this->uploads->read( $upload ) );

		// Reading checks each piece's signature and length.
		$upload->in_folder = true;
		iterator_count( $this->uploads->read( $upload ) );

		TransactionStore::run(
			function () use ( $upload ): void {
				$this->table->update( array( 'in_folder' => true ), array( 'image_key' => $upload->key ) );
				$this->parts->remove( $upload );
			}
		);
		// Its post may have been deleted meanwhile.
		if ( ! $this->store->find( $upload->key ) ) {
			$this->sealed->remove( $upload );
		}
	}
}
