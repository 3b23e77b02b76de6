<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;

/**
 * @internal
 * @phpstan-import-type BulkResultShape from \OForum\Runtime\Shapes
 */
final class Bulk {
	/**
	 * @param list<int>           $ids
	 * @param callable(int): void $work
	 * @return BulkResultShape
	 */
	public static function each( array $ids, callable $work ): array {
		$deadline = new Deadline();
		$done     = array();
		$failed   = array();
		foreach ( array_unique( $ids ) as $id ) {
			try {
				if ( $deadline->passed() ) {
					throw new Failure( 'oforum_unfinished', __( 'There was no time left for this one. Select it and try again.', 'oforum' ), 503 );
				}
				$work( $id );
				$done[] = $id;
			} catch ( Failure $failure ) {
				$failed[] = array(
					'id'      => $id,
					'code'    => $failure->error_code,
					'message' => $failure->getMessage(),
				);
			}
		}

		return compact( 'done', 'failed' );
	}
}
