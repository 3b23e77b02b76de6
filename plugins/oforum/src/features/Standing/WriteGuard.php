<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\Viewer;
use OForum\Bans\Bans;
use OForum\Levels\Levels;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;

/**
 * Keeps banned and suspended members, and banned addresses, from changing anything.
 *
 * @internal
 */
final class WriteGuard {
	public function __construct( private Bans $bans, private ClientAddress $address ) {}

	public function check( string $action, Viewer $viewer ): void {
		if ( $viewer->is_banned ) {
			throw new Failure( Levels::BANNED === Levels::assigned( $viewer->id ) ? 'oforum_banned' : 'oforum_suspended', self::explain( $viewer->id ), 403 );
		}
		if ( ! Levels::is_admin( $viewer->id ) && $this->bans->covers( $this->address->get() ) ) {
			$message = __( 'Your network address is banned from writing here. If that is a mistake, contact the site’s owner.', 'oforum' );

			throw new Failure( 'oforum_address_banned', $message, 403 );
		}
	}

	/** What a banned or suspended member is told. */
	public static function explain( int $user_id ): string {
		$until = Levels::BANNED === Levels::assigned( $user_id ) ? null : Levels::suspended_until( $user_id );
		$state = $until
			/* translators: %s: a date and time. */
			? sprintf( __( 'Your account is suspended until %s. You can still read.', 'oforum' ), self::local_time( $until ) )
			: __( 'Your account is banned from writing in this forum.', 'oforum' );
		$reason = Levels::option( 'of_ban_reason', $user_id );

		/* translators: %s: a moderator's words. */
		return '' === $reason ? $state : $state . ' ' . sprintf( __( 'Reason: %s', 'oforum' ), $reason );
	}

	private static function local_time( string $utc ): string {
		return (string) wp_date( get_option( 'date_format' ) . ' ' . get_option( 'time_format' ) . ' T', Time::timestamp( $utc ) );
	}
}
