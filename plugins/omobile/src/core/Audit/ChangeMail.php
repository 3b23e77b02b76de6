<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Jobs;
use OMobile\Runtime\Manifest;
use OMobile\Tables\AuditTable;

/**
 * Tells the administrator of the changes that someone with a stolen key or account would make. The audit log is its queue.
 *
 * @internal
 */
final class ChangeMail {
	private const ENTRIES_A_MAIL = 100;

	public function __construct( private AuditStore $store, private AuditTable $table, private ChangeWording $wording ) {}

	public static function is_wanted( string $action, string $object_id, bool $by_expiring_key ): bool {
		if ( 'setting.updated' === $action ) {
			return Manifest::load( 'settings' )[ $object_id ]['guard'] ?? false;
		}

		return $by_expiring_key && isset( ChangeWording::of_lasting_changes()[ $action ] );
	}

	public static function send_soon(): void {
		Jobs::prompt( 'omobile_mail_changes' );
	}

	/** A mail that WordPress cannot send waits for the next run. */
	public function send( Deadline $deadline ): void {
		while ( ! $deadline->passed() ) {
			$entries = $this->store->due_for_mail( self::ENTRIES_A_MAIL );
			if ( ! $entries || ! wp_mail( get_option( 'admin_email' ), $this->wording->subject(), $this->wording->body( $entries ) ) ) {
				return;
			}
			$this->table->update( array( 'mail_due' => false ), array( 'id' => array_column( $entries, 'id' ) ) );
		}
	}
}
