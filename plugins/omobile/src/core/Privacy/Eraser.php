<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\AuthSessions\AuthSessions;
use OMobile\AuthSessions\AuthSessionStore;
use OMobile\Lockouts\KnownInstalls;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Lifecycle\Installer;
use WP_Error;

/**
 * Removes what is known about a person: for Tools → Erase Personal Data, and when their account goes.
 * The daily totals name nobody, and stay.
 *
 * @internal
 */
final class Eraser {
	/** WordPress asks again until the work is done. */
	private const PAGE_SECONDS = 5;

	public function __construct(
		private PersonalDataStore $store,
		private AuthSessions $sessions,
		private AuthSessionStore $sign_ins,
		private KnownInstalls $known_installs,
		private Installer $installer,
	) {}

	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function register( array $erasers ): array {
		$erasers['omobile'] = array(
			'eraser_friendly_name' => __( 'Mobile app', 'omobile' ),
			'callback'             => array( $this, 'erase_on_request' ),
		);

		return $erasers;
	}

	/** @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}|WP_Error */
	public function erase_on_request( string $email ): array|WP_Error {
		try {
			$person               = $this->store->person_with_email( $email );
			list($removed, $done) = $this->erase( $person, new Deadline( self::PAGE_SECONDS ) );
			$removed             += $done ? $this->store->anonymise_audit( $person ) : 0;
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}

		return array(
			'items_removed'  => $removed > 0,
			'items_retained' => false,
			'messages'       => array(),
			'done'           => $done,
		);
	}

	/**
	 * The audit log keeps their name: deleting an account must not hide what it did.
	 * On a network this also runs for sites where the plugin has no tables.
	 */
	public function erase_account( mixed $user_id ): void {
		if ( (int) $user_id > 0 && $this->installer->is_ready() ) {
			$this->erase( $this->store->person( (int) $user_id ), new Deadline( INF ) );
		}
	}

	/**
	 * Devices and sign-ins go last, because the rest is found through them.
	 *
	 * @return array{int, bool} How many rows went, and whether that was all.
	 */
	public function erase( Person $person, Deadline $deadline ): array {
		$removed = 0;
		do {
			$batch    = $this->store->delete_activity( $person );
			$removed += $batch;
			if ( $batch >= PersonalDataStore::BATCH && $deadline->passed() ) {
				return array( $removed, false );
			}
		} while ( $batch >= PersonalDataStore::BATCH );

		if ( $person->install_ids ) {
			/**
			 * Fires before a user's devices are removed, for features that keep rows about an install.
			 *
			 * @internal
			 * @param list<string> $install_ids
			 * @param int          $user_id
			 */
			do_action( 'omobile_installs_erased', $person->install_ids, $person->user_id );
		}
		$removed += $this->store->delete_devices( $person ) + count( $this->sign_ins->of_user( $person->user_id ) );
		$this->sessions->end_all( $person->user_id );
		$this->known_installs->forget( $person->user_id );

		return array( $removed, true );
	}
}
