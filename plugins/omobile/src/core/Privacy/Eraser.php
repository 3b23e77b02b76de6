<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Lifecycle\Installer;
use OMobile\Runtime\Privacy\Person;
use OMobile\Runtime\Privacy\PersonalData;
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

	public function __construct( private PersonalData $data, private Installer $installer ) {}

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
			$person                 = People::with_email( $email );
			list( $removed, $done ) = $this->erase( $person, new Deadline( self::PAGE_SECONDS ) );
			$removed               += $done ? self::anonymise( $person ) : 0;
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
			$this->erase( People::with_id( (int) $user_id ), new Deadline( INF ) );
		}
	}

	/** @return array{int, bool} How many rows went, and whether that was all. */
	public function erase( Person $person, Deadline $deadline ): array {
		list( $removed, $done ) = $this->data->erase( $person, $deadline );
		if ( ! $done ) {
			return array( $removed, false );
		}

		if ( $person->keys['install'] ) {
			/**
			 * Fires before a user's devices are removed, for features that keep rows about an install.
			 *
			 * @internal
			 * @param list<string> $install_ids
			 * @param int          $user_id
			 */
			do_action( 'omobile_installs_erased', $person->keys['install'], $person->user_id );
		}

		/**
		 * Filters how many rows were erased, as the last step. Devices and sign-ins go here, since the rest is found through them.
		 *
		 * @internal
		 * @param int    $removed
		 * @param Person $person
		 */
		return array( apply_filters( 'omobile_finish_erasure', $removed, $person ), true );
	}

	private static function anonymise( Person $person ): int {
		/**
		 * Filters how many records no longer name the person. They stay, and change only at the person's request.
		 *
		 * @internal
		 * @param int    $changed
		 * @param Person $person
		 */
		return apply_filters( 'omobile_anonymise_person', 0, $person );
	}
}
