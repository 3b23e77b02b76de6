<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Permalinks\Urls;
use OForum\Runtime\Failure;
use OForum\Subscriptions\Preferences;
use OForum\Subscriptions\SubscriptionStore;

/**
 * What a member can leave by a mail's link: `thread-5`, `room-2`, `personal`, `daily`, `weekly`, or `all`.
 *
 * @internal
 */
final class MailingLists {
	private const SECRET = 'oforum_mail_secret';

	public function __construct( private SubscriptionStore $subscriptions, private Urls $urls ) {}

	/** Mail on no list cannot be declined. */
	public function is_wanted( int $user_id, string $list ): bool {
		list( $type, $id ) = self::split( $list );

		if ( '' === $list ) {
			return true;
		}

		$frequency = $id ? $this->subscriptions->frequency( $user_id, $type, $id ) : Preferences::of( $user_id )['personal_frequency'];

		return 'none' !== ( $frequency ?? 'none' );
	}

	public function leave_by_token( string $token, bool $all ): void {
		list( $user_id, $list ) = self::read( $token );

		if ( get_userdata( $user_id ) ) {
			$this->leave( $user_id, $all ? 'all' : $list );
		}
	}

	public function leave( int $user_id, string $list ): void {
		list( $type, $id ) = self::split( $list );

		if ( $id ) {
			$this->subscriptions->delete( $user_id, $type, $id );
		} elseif ( 'personal' === $list ) {
			Preferences::save( $user_id, array( 'personal_frequency' => 'none' ) );
		} else {
			$this->subscriptions->silence( $user_id, 'all' === $list ? null : $list );
			$silenced = static fn( string $frequency ): string => 'all' === $list || $frequency === $list ? 'none' : $frequency;
			Preferences::save( $user_id, array_map( $silenced, Preferences::of( $user_id ) ) );
		}
	}

	/** It names nothing, because a link can be forwarded. */
	public static function describe( string $list ): string {
		return match ( self::split( $list )[0] ) {
			'thread' => __( 'Stop following this thread', 'oforum' ),
			'room' => __( 'Stop following this room', 'oforum' ),
			'daily' => __( 'Stop the daily digest', 'oforum' ),
			'weekly' => __( 'Stop the weekly digest', 'oforum' ),
			default => __( 'Stop mail about mentions, accepted answers and moderation', 'oforum' ),
		};
	}

	public function url( int $user_id, string $list ): string {
		return add_query_arg( 'token', self::token( $user_id, $list ), $this->urls->view( 'unsubscribe' ) );
	}

	/** @return array{int, string} The member and the list. */
	public static function read( string $token ): array {
		// A link that was copied from a text mail may have picked up a bracket or a full stop.
		$has_form = preg_match( '/(\d{1,18})\.([a-z0-9-]+)\.[0-9a-f]{32}/', $token, $parts );
		if ( ! $has_form || ! hash_equals( self::token( (int) $parts[1], $parts[2] ), $parts[0] ) ) {
			$message = __( 'This unsubscribe link is incomplete or not from this forum. Use the whole link of the mail, or sign in and open Subscriptions on your profile.', 'oforum' );

			throw new Failure( 'oforum_invalid_token', $message );
		}

		return array( (int) $parts[1], $parts[2] );
	}

	/** Not one of the site's salts: owners change those, and old mail must keep working. */
	public function ensure_secret(): void {
		add_option( self::SECRET, bin2hex( random_bytes( 32 ) ), '', false );
	}

	private static function token( int $user_id, string $list ): string {
		return "{$user_id}.{$list}." . substr( hash_hmac( 'sha256', "{$user_id}.{$list}", (string) get_option( self::SECRET, wp_salt() ) ), 0, 32 );
	}

	/** @return array{string, int} */
	private static function split( string $list ): array {
		$parts = explode( '-', $list );

		$id = (int) ( $parts[1] ?? 0 );

		// A thread that was merged is a reply of the one that its followers now follow.
		return array( $parts[0], $id && 'of_reply' === get_post_type( $id ) ? (int) get_post_meta( $id, 'of_reply_thread_id', true ) : $id );
	}
}
