<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Runtime\Db;
use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use Throwable;

/**
 * Makes a double click or a retry one post.
 *
 * @internal
 */
final class ReceiptStore {
	private const WAIT_SECONDS = 5;

	/** If the request dies before it stores the post, a retry may take over its claim after this many seconds. */
	private const CLAIM_SECONDS = 60;

	/** @param callable(callable(int): mixed): int $create Is given a function to call with the new post's id, in the post's transaction. */
	public function once( string $key, callable $create ): int {
		global $wpdb;

		$hash     = hash( 'sha256', $key );
		$deadline = new Deadline( self::WAIT_SECONDS );

		while ( ! $this->claim( $hash ) ) {
			$post_id = (int) Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT post_id FROM {$wpdb->of_receipts} WHERE request_hash = %s", $hash ) ) );
			if ( $post_id ) {
				return $post_id;
			}
			if ( $deadline->passed() ) {
				throw new Failure( 'oforum_still_posting', __( 'This post is still being saved. Try again in a minute; it will not appear twice.', 'oforum' ), 409 );
			}
			usleep( 100000 );
		}

		try {
			return $create( static fn( int $post_id ): int => Db::changed( $wpdb->update( $wpdb->of_receipts, array( 'post_id' => $post_id ), array( 'request_hash' => $hash ) ) ) );
		} catch ( Throwable $error ) {
			// A commit whose answer was lost may still have been made.
			$wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->of_receipts} WHERE request_hash = %s AND post_id = 0", $hash ) );
			throw $error;
		}
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		do {
			$deleted = Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->of_receipts} WHERE created_at < %s LIMIT 1000", Time::sql( time() - DAY_IN_SECONDS ) ) ) );
		} while ( $deleted && ! $deadline->passed() );
	}

	/** @phpstan-impure */
	private function claim( string $hash ): bool {
		global $wpdb;

		return Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->of_receipts} (request_hash, created_at) VALUES (%s, %s)", $hash, Time::sql() ) ) )
			|| Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_receipts} SET created_at = %s WHERE request_hash = %s AND post_id = 0 AND created_at < %s", Time::sql(), $hash, Time::sql( time() - self::CLAIM_SECONDS ) ) ) );
	}
}
