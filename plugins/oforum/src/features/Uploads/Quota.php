<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Access\Viewer;
use OForum\Levels\Trust;
use OForum\Runtime\Failure;
use OForum\Runtime\RateLimitStore;
use Throwable;

/**
 * What the limits on images and on files have in common.
 *
 * @internal
 * @phpstan-type Limits array{per_post: int, per_day: int}
 */
final class Quota {
	public function __construct( private Trust $trust, private RateLimitStore $rates ) {}

	/**
	 * @param list<int>                $per_post By trust level. Moderators have the last.
	 * @param list<int>                $per_day  The same.
	 * @param callable(Limits): mixed $filter
	 * @return Limits
	 */
	public function limits( Viewer $viewer, array $per_post, array $per_day, callable $filter ): array {
		$level  = $viewer->is_moderator ? 3 : $this->trust->level( $viewer->id );
		$limits = array(
			'per_post' => $per_post[ $level ],
			'per_day'  => $per_day[ $level ],
		);

		$filtered = (array) $filter( $limits ) + $limits;

		return array(
			'per_post' => (int) $filtered['per_post'],
			'per_day'  => (int) $filtered['per_day'],
		);
	}

	/**
	 * An upload that cannot be stored does not count.
	 *
	 * @param string             $refusal With places for the limit and the time to wait.
	 * @param callable(): Upload $store
	 */
	public function spend( string $kind, Viewer $viewer, int $per_day, string $refusal, callable $store ): Upload {
		$bucket = "{$kind}:{$viewer->id}";
		$wait   = $this->rates->take( $bucket, $per_day, DAY_IN_SECONDS );
		if ( $wait ) {
			$message = sprintf( $refusal, $per_day, human_time_diff( time() + $wait ) );

			throw new Failure( "oforum_too_many_{$kind}", $message, 429, array( 'retry_after' => $wait ) );
		}

		try {
			return $store();
		} catch ( Throwable $error ) {
			$this->rates->give_back( $bucket );
			throw $error;
		}
	}
}
