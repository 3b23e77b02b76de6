<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use Generator;
use OForum\Content\ImageTag;
use OForum\Posting\Submission;
use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;
use OForum\Tables\ImagesTable;
use Throwable;

/**
 * Adds, reads and deletes uploads, wherever their bytes are kept.
 *
 * @internal
 */
final class Uploads {
	public const DAMAGED = 'oforum_upload_damaged';

	private const UNUSED_DAYS = 30;

	public function __construct(
		private ImagesTable $table,
		private UploadStore $store,
		private SealedFiles $sealed,
		private DatabaseParts $parts,
		private PublicCopies $copies,
		private Settings $settings,
	) {}

	/**
	 * @param array{bytes: int, mime?: string, width?: int, height?: int, name?: string} $facts
	 * @param iterable<string>                                                           $pieces Each of Upload::PIECE_BYTES, but for the last.
	 */
	public function add( int $user_id, array $facts, iterable $pieces ): Upload {
		$key       = bin2hex( random_bytes( 16 ) );
		$in_folder = ! $this->settings->get( 'of_uploads_in_database' ) && SealedFiles::is_supported();

		// First, so that pruning finds the bytes of an upload that was cut off.
		$this->table->insert(
			$facts + array(
				'image_key' => $key,
				'user_id'   => $user_id,
				'mime'      => '',
				'in_folder' => $in_folder,
				'secret'    => $in_folder ? SealedFiles::new_secret() : '',
			)
		);
		$upload = $this->store->find( $key ) ?? throw self::damaged();
		try {
			$this->place_of( $upload )->write( $upload, $pieces );
		} catch ( Throwable $error ) {
			$this->delete( $upload );
			throw $error;
		}

		return $upload;
	}

	/** @return Generator<string> Fails at the first piece that is missing or damaged. */
	public function read( Upload $upload ): Generator {
		$left = $upload->size;
		foreach ( $this->place_of( $upload )->read( $upload ) as $piece ) {
			if ( strlen( $piece ) !== min( $left, Upload::PIECE_BYTES ) ) {
				throw self::damaged();
			}
			$left -= strlen( $piece );

			yield $piece;
		}
		if ( $left ) {
			throw self::damaged();
		}
	}

	/** Gives a post those of its writer's uploads that it is the first to show. */
	public function attach( int $post_id, Submission $post ): void {
		$unused = array(
			'post_id'   => 0,
			'user_id'   => $post->writer->id,
			'image_key' => array( ...ImageTag::keys( $post->content ), ...FileLink::keys( $post->content ) ),
		);

		if ( $unused['image_key'] ) {
			$this->table->update( compact( 'post_id' ), $unused );
		}
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		foreach ( $this->store->each( array( 'post_id' => $post_ids ) ) as $upload ) {
			$this->delete_or_leave_for_pruning( $upload );
		}
	}

	/** Those in posts stay, as the posts' text does. */
	public function delete_by( int $user_id ): void {
		foreach ( $this->store->each( compact( 'user_id' ) + array( 'post_id' => 0 ) ) as $upload ) {
			$this->delete_or_leave_for_pruning( $upload );
		}
		$this->table->update( array( 'user_id' => 0 ), compact( 'user_id' ) );
	}

	public function prune( Deadline $deadline ): void {
		$unused = array(
			'post_id'      => 0,
			'created_at <' => Time::sql( time() - self::UNUSED_DAYS * DAY_IN_SECONDS ),
		);

		foreach ( $this->store->each( $unused ) as $upload ) {
			$this->delete_or_leave_for_pruning( $upload );
			if ( $deadline->passed() ) {
				return;
			}
		}
	}

	/** The row goes last: it is all that leads to the files. */
	private function delete( Upload $upload ): void {
		$this->copies->withdraw( $upload );
		$this->place_of( $upload )->remove( $upload );
		$this->table->delete( array( 'image_key' => $upload->key ) );
	}

	/** A read-only folder must not keep a post or a member from being deleted. */
	private function delete_or_leave_for_pruning( Upload $upload ): void {
		try {
			$this->delete( $upload );
		} catch ( Failure $failure ) {
			$abandoned = array(
				'post_id'    => 0,
				'user_id'    => 0,
				'created_at' => Time::sql( time() - self::UNUSED_DAYS * DAY_IN_SECONDS ),
			);
			$this->table->update( $abandoned, array( 'image_key' => $upload->key ) );
			$this->copies->review_all_later();
		}
	}

	private function place_of( Upload $upload ): SealedFiles|DatabaseParts {
		return $upload->in_folder ? $this->sealed : $this->parts;
	}

	private static function damaged(): Failure {
		$message = __( 'That upload is missing or damaged on this site. If the site has moved, its owner can copy the uploads folder again.', 'oforum' );

		return new Failure( self::DAMAGED, $message, 410 );
	}
}
