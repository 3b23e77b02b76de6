<?php

declare( strict_types=1 );

namespace OForum\Timeline;

use DateTimeImmutable;
use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;

/** @internal */
final class Timeline {
	public function __construct( private ThreadStore $threads, private ReplyStore $replies ) {}

	/** @return array{days: list<array{date: string, post_number: int}>} */
	public function days( int $id, Viewer $viewer ): array {
		$thread = $this->threads->seen( $id, $viewer );
		$zone   = wp_timezone();
		$days   = array();
		// In UTC, as posts have it. So only the first post of each day needs converting.
		$next_midnight = '';

		foreach ( array( $thread->created_at, ...$this->replies->times( $id, $viewer ) ) as $index => $time ) {
			if ( $time >= $next_midnight ) {
				$local         = ( new DateTimeImmutable( "{$time} UTC" ) )->setTimezone( $zone );
				$next_midnight = gmdate( 'Y-m-d H:i:s', $local->modify( 'tomorrow' )->getTimestamp() );
				$days[]        = array(
					'date'        => $local->format( 'Y-m-d' ),
					'post_number' => $index + 1,
				);
			}
		}

		return compact( 'days' );
	}
}
