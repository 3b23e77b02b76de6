<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Access\Users;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\MailFailure;
use OMobile\Runtime\Queue\Queues;
use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\Time;
use OMobile\Tables\AccountMailTable;
use RuntimeException;
use Throwable;
use WP_Error;
use WP_User;

/**
 * The account is looked up only when the mail is sent, so a request takes as long whether or not it exists.
 *
 * @internal
 */
final class AccountMail {
	private const RESETS_AN_HOUR = 3;
	/** A mail that was given up holds what someone typed, so it does not stay for ever. */
	private const FAILED_KEPT_DAYS = 7;

	public function __construct(
		private AccountMailTable $table,
		private Queues $queues,
		private RateLimitStore $limits,
		private Hold $hold,
	) {}

	/** @param 'reset'|'new_user' $kind */
	public function queue( string $kind, string $identifier ): void {
		$this->table->insert( compact( 'kind', 'identifier' ) + array( 'due_at' => Time::sql() ) );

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

		$queue = $this->queues->get( 'mail' );
		$queue->recover();
		$this->forget_old_failures();

		do {
			$mail  = $queue->due( 1 )[0] ?? null;
			$lease = $mail ? $queue->claim( array( 'id' => $mail['id'] ) ) : null;
			if ( ! $mail || ! $lease ) {
				continue;
			}

			try {
				$this->deliver( $mail['kind'], Users::find( $mail['identifier'] ), (int) $mail['attempts'] > 0 );
				$this->table->delete( $lease );
			} catch ( Throwable $error ) {
				Queues::log( 'an account mail', $error );
				$queue->fail( $lease, $error->getMessage() );
			}
		} while ( $mail && ! $deadline->passed() );
	}

	public function discard(): void {
		$this->table->delete( array() );
	}

	private function deliver( string $kind, ?WP_User $user, bool $is_retry ): void {
		if ( ! $user ) {
			return;
		}
		if ( 'reset' === $kind && ! $is_retry && $this->limits->take( "reset:{$user->ID}", self::RESETS_AN_HOUR, HOUR_IN_SECONDS ) ) {
			return;
		}

		$cause = MailFailure::of( static fn(): ?bool => self::hand_to_core( $kind, $user ) );
		if ( null !== $cause ) {
			throw new RuntimeException( $cause );
		}
	}

	/** Null where core does not say whether the mail went out. */
	private static function hand_to_core( string $kind, WP_User $user ): ?bool {
		if ( 'new_user' === $kind ) {
			wp_send_new_user_notifications( $user->ID, 'admin' );
			return null;
		}

		$result = retrieve_password( $user->user_login );

		// Any other error, such as another plugin's refusal of the reset, would only come again.
		return ! $result instanceof WP_Error || 'retrieve_password_email_failure' !== $result->get_error_code();
	}

	private function forget_old_failures(): void {
		$this->table->delete(
			array(
				'due_at'       => null,
				'attempts >'   => 0,
				'created_at <' => Time::sql( time() - self::FAILED_KEPT_DAYS * DAY_IN_SECONDS ),
			)
		);
	}
}
