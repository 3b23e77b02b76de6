<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Tables\ReceiptsTable;
use Throwable;

/**
 * Makes a double click or a retry one post.
 *
 * @internal
 */
final class Receipts {
	private const WAIT_SECONDS = 5;

	/** If the request dies before it stores the post, a retry may take over its claim after this many seconds. */
	private const CLAIM_SECONDS = 60;

	public function __construct( private ReceiptsTable $table ) {}

	/** @param callable(callable(int): mixed): int $create Is given a function to call with the new post's id, in the post's transaction. */
	public function once( string $key, callable $create ): int {
		$receipt  = array( 'request_hash' => hash( 'sha256', $key ) );
		$deadline = new Deadline( self::WAIT_SECONDS );

		while ( ! $this->claim( $receipt ) ) {
			$post_id = $this->table->find( $receipt )['post_id'] ?? 0;
			if ( $post_id ) {
				return $post_id;
			}
			if ( $deadline->passed() ) {
				$message = __( 'This post is still being saved. Try again in a minute; it will not appear twice.', 'oforum' );

				throw new Failure( 'oforum_still_posting', $message, 409 );
			}
			usleep( 100000 );
		}

		try {
			return $create( fn( int $post_id ): int => $this->table->update( compact( 'post_id' ), $receipt ) );
		} catch ( Throwable $error ) {
			// A commit whose answer was lost may still have been made, so only a receipt without a post goes.
			$this->table->delete( $receipt + array( 'post_id' => 0 ) );
			throw $error;
		}
	}

	/**
	 * @param array{request_hash: string} $receipt
	 * @phpstan-impure
	 */
	private function claim( array $receipt ): bool {
		$abandoned = $receipt + array(
			'post_id'      => 0,
			'created_at <' => Time::sql( time() - self::CLAIM_SECONDS ),
		);

		return $this->table->insert_if_new( $receipt ) || $this->table->update( array( 'created_at' => Time::sql() ), $abandoned );
	}
}
