<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Access\Users;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\RateLimitStore;

/**
 * The account is looked up only when the mail is sent, so a request takes as long whether or not it exists.
 *
 * @internal
 */
final class AccountMail {
	private const RESETS_AN_HOUR = 3;

	public function __construct( private AccountMailStore $store, private RateLimitStore $limits, private Hold $hold ) {}

	/** @param 'reset'|'new_user' $kind */
	public function queue( string $kind, string $identifier ): void {
		$this->store->add( $kind, $identifier );

		// Someone is waiting for it, and a quiet site may get no other request to start WP-Cron.
		wp_schedule_single_event( time(), 'omobile_send_account_mail', array( 'now' ) );
		if ( ! defined( 'DISABLE_WP_CRON' ) || ! constant( 'DISABLE_WP_CRON' ) ) {
			spawn_cron();
		}
	}

	public function send( Deadline $deadline ): void {
		if ( $this->hold->is_on() ) {
			return;
		}

		while ( ! $deadline->passed() ) {
			$mail = $this->store->take();
			if ( ! $mail ) {
				return;
			}
			$user = Users::find( $mail['identifier'] );
			if ( $user && 'new_user' === $mail['kind'] ) {
				wp_send_new_user_notifications( $user->ID, 'admin' );
			} elseif ( $user && ! $this->limits->take( "reset:{$user->ID}", self::RESETS_AN_HOUR, HOUR_IN_SECONDS ) ) {
				retrieve_password( $user->user_login );
			}
		}
	}
}
