<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Members\Members;

/**
 * What a signed-in member sees at the top of every page. Features add the bell, the shield and a ban's notice.
 *
 * @internal
 */
final class Account {
	public function __construct( private Members $members ) {}

	/** @return array<string, mixed>|null Null for a guest, and for someone whom the forum keeps out. */
	public function of( Viewer $viewer ): ?array {
		if ( ! $viewer->id || ! $viewer->may_read ) {
			return null;
		}
		$account = self::counts( $viewer ) + array(
			'member' => $this->members->one( $viewer->id ),
			'ban'    => null,
		);

		/** @internal */
		return apply_filters( 'of_account', $account, $viewer );
	}

	/** @return array{unread: int, waiting: int|null} The scripts ask for these each minute. Only a moderator has work waiting. */
	public static function counts( Viewer $viewer ): array {
		$counts = array(
			'unread'  => 0,
			'waiting' => null,
		);

		/** @internal */
		return apply_filters( 'of_account_counts', $counts, $viewer );
	}
}
