<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\Access\Users;
use OMobile\Audit\Change;
use OMobile\Runtime\AddressRange;
use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Failure;
use OMobile\Runtime\LetterCase;
use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;
use OMobile\Tables\LoginAttemptsTable;
use WP_User;

/**
 * Locks an account or an address after too many wrong passwords. An attempt is counted before its
 * password is checked, so parallel guesses get no more checks than guesses in a row.
 *
 * @internal
 * @phpstan-import-type UnlockInput from \OMobile\Runtime\Shapes
 */
final class Throttle {
	public function __construct(
		private RateLimitStore $limits,
		private LoginAttemptsTable $attempts,
		private ClientAddress $address,
		private Settings $settings,
		private KnownInstalls $known_installs
	) {}

	/**
	 * The address lock is for someone who tries many accounts, which an install that returns to its own does not.
	 * Such an attempt is "spared": it neither meets that lock nor counts towards it.
	 */
	public function spares( string $identifier, string $install_id ): bool {
		$user = self::account( $identifier );

		return $user && $this->known_installs->includes( $user->ID, $install_id );
	}

	public function admit( string $identifier, bool $spared ): void {
		$address = self::address_bucket( $this->address->get() );
		$wait    = $spared ? 0 : $this->limits->take( $address, $this->address_limit(), $this->seconds() );
		if ( ! $wait ) {
			$wait = $this->limits->take( self::account_bucket( $identifier ), $this->account_limit(), $this->seconds() );
			if ( ! $wait ) {
				return;
			}
			if ( ! $spared ) {
				$this->limits->give_back( $address );
			}
		}
		$minutes = (int) ceil( $wait / MINUTE_IN_SECONDS );

		/* translators: %d: number of minutes. */
		$message = _n( 'Too many failed attempts. Try again in %d minute.', 'Too many failed attempts. Try again in %d minutes.', $minutes, 'omobile' );

		throw new Failure( 'omobile_locked', sprintf( $message, $minutes ), 429, array( 'retry_after' => $wait ) );
	}

	public function passed( string $identifier, bool $spared ): void {
		$this->limits->clear( self::account_bucket( $identifier ) );
		if ( ! $spared ) {
			// Not cleared: signing in to one's own account must not buy more guesses at others.
			$this->limits->give_back( self::address_bucket( $this->address->get() ) );
		}
	}

	public function failed( string $identifier, bool $spared ): void {
		$this->limits->hold( self::account_bucket( $identifier ), $this->account_limit(), $this->seconds() );
		if ( ! $spared ) {
			$this->limits->hold( self::address_bucket( $this->address->get() ), $this->address_limit(), $this->seconds() );
		}
		$this->attempts->insert(
			array(
				'identifier' => $identifier,
				'user_id'    => Users::find( $identifier )->ID ?? 0,
				'ip_address' => $this->address->get(),
			)
		);
	}

	public function account_locked_until( string $identifier ): ?string {
		return Time::iso( $this->limits->full_until( self::account_bucket( $identifier ), $this->account_limit() ) );
	}

	public function address_locked_until( string $address ): ?string {
		return Time::iso( $this->limits->full_until( self::address_bucket( $address ), $this->address_limit() ) );
	}

	/** @param UnlockInput $input */
	public function unlock( array $input ): void {
		if ( ! $input ) {
			throw Failure::invalid( 'identifier', __( 'Give the identifier or the ip_address to unlock.', 'omobile' ) );
		}
		if ( isset( $input['identifier'] ) ) {
			$this->limits->clear( self::account_bucket( $input['identifier'] ) );
		}
		if ( isset( $input['ip_address'] ) ) {
			$this->limits->clear( self::address_bucket( $input['ip_address'] ) );
		}
		Change::did( 'lock', 'lifted', implode( ' ', $input ) );
	}

	/** Spellings that would find one account share a count even when there is none, or the lock would tell. */
	private static function account_bucket( string $identifier ): string {
		$user = self::account( $identifier );

		return $user ? "login:user:{$user->ID}" : 'login:name:' . LetterCase::lower( sanitize_user( $identifier ) );
	}

	/** The account whose password wp_authenticate() will check. */
	private static function account( string $identifier ): ?WP_User {
		return Users::find( sanitize_user( $identifier ) );
	}

	private static function address_bucket( string $address ): string {
		return 'login:address:' . ( str_contains( $address, ':' ) ? AddressRange::parse( explode( '/', $address )[0] . '/64' ) : $address );
	}

	private function account_limit(): int {
		return $this->settings->get( 'omobile_account_failure_limit' );
	}

	private function address_limit(): int {
		return $this->settings->get( 'omobile_address_failure_limit' );
	}

	private function seconds(): int {
		return $this->settings->get( 'omobile_lockout_minutes' ) * MINUTE_IN_SECONDS;
	}
}
