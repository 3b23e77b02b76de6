<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\LockStore;

/**
 * Makes sign-ups that want the same username or email address take turns. WordPress's users table has no
 * unique key on either, so two that both found a name free would both get it.
 *
 * @internal
 */
final class NameLocks {
	private const HOLD_SECONDS      = 60;
	private const WAIT_SECONDS      = 10;
	private const POLL_MICROSECONDS = 100_000;

	public function __construct( private LockStore $locks ) {}

	/** @param callable(): int $create Returns the new user's id. */
	public function while_holding( string $login, string $email, callable $create ): int {
		// By its slug, since "a b" and "a.b" are two usernames that would share a profile URL.
		$login_lock = 'signup_login_' . md5( sanitize_title( substr( $login, 0, 50 ) ) );
		$email_lock = 'signup_email_' . md5( strtolower( $email ) );

		// Always in this order, so that two sign-ups never wait for each other.
		return $this->hold( $login_lock, fn(): int => $this->hold( $email_lock, $create ) );
	}

	/** @param callable(): int $work */
	private function hold( string $name, callable $work ): int {
		$result   = 0;
		$deadline = new Deadline( self::WAIT_SECONDS );
		$keep     = static function () use ( $work, &$result ): void {
			$result = $work();
		};

		while ( ! $this->locks->run_across_network( $name, self::HOLD_SECONDS, $keep ) ) {
			if ( $deadline->passed() ) {
				$message = __( 'Another sign-up with this username or email address is under way. Try again shortly.', 'omobile' );

				throw new Failure( 'omobile_signup_busy', $message, 409, array( 'retry_after' => self::WAIT_SECONDS ) );
			}
			usleep( self::POLL_MICROSECONDS );
		}

		return $result;
	}
}
