<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Access\Authentication;
use OMobile\Access\Users;
use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Settings;

/**
 * Writes down each change, with who made it.
 *
 * @internal
 */
final class AuditLog {
	/** Set while a change of the trusted proxies is written down: by the new list, its maker could claim any address. */
	private ?string $address_before_change = null;

	public function __construct( private AuditStore $store, private Authentication $authentication, private ClientAddress $address, private Settings $settings ) {}

	/**
	 * @param array<string, mixed>|null $before
	 * @param array<string, mixed>|null $after
	 */
	public function record( string $type, string $verb, string $id, ?array $before, ?array $after ): void {
		$key   = $this->authentication->current_key();
		$user  = wp_get_current_user();
		$actor = match (true) {
			null !== $key => array( 'api_key', $key['id'], $key['name'] ),
			$user->exists() => array( 'user', $user->ID, Users::plain_name( $user->display_name ) ),
			default => array( defined( 'WP_CLI' ) ? 'cli' : 'system', 0, '' ),
		};

		$address  = $this->address_before_change ?? $this->address->get();
		$mail_due = ChangeMail::is_wanted( "{$type}.{$verb}", $id, isset( $key['expires_at'] ) );
		$this->add( array( ...$actor, $address ), $type, $verb, $id, $before, $after, $mail_due );
		if ( $mail_due ) {
			ChangeMail::send_soon();
		}
	}

	/**
	 * For what the site does by itself, whoever's request sets it off.
	 *
	 * @param array<string, mixed> $before
	 * @param array<string, mixed> $after
	 */
	public function record_as_system( string $type, string $verb, string $id, array $before, array $after ): void {
		$this->add( array( 'system', 0, '', '' ), $type, $verb, $id, $before, $after );
	}

	/**
	 * @param array<string, mixed> $values
	 * @param array<string, mixed> $before
	 */
	public function settings_saved( array $values, array $before ): void {
		if ( isset( $before['omobile_trusted_proxies'] ) ) {
			$this->address_before_change = $this->address->behind( $before['omobile_trusted_proxies'] );
		}
		try {
			foreach ( $values as $name => $value ) {
				Change::made( 'setting', $name, array( 'value' => $before[ $name ] ), array( 'value' => $value ) );
			}
		} finally {
			$this->address_before_change = null;
		}
	}

	public function prune( Deadline $deadline ): void {
		$this->store->prune( time() - $this->settings->get( 'omobile_audit_days' ) * DAY_IN_SECONDS, $deadline );
	}

	/**
	 * @param array{string, int, string, string} $actor  Type, id, name and address.
	 * @param array<string, mixed>|null          $before
	 * @param array<string, mixed>|null          $after
	 */
	private function add( array $actor, string $type, string $verb, string $id, ?array $before, ?array $after, bool $mail_due = false ): void {
		$this->store->add(
			array_combine( array( 'actor_type', 'actor_id', 'actor_name', 'ip_address' ), $actor ) + array(
				'action'       => "{$type}.{$verb}",
				'object_type'  => $type,
				'object_id'    => mb_substr( $id, 0, 191 ),
				'before_value' => wp_json_encode( $before ),
				'after_value'  => wp_json_encode( $after ),
				'mail_due'     => (int) $mail_due,
			)
		);
	}
}
