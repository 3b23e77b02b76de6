<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Access\Authentication;
use OMobile\Access\Users;
use OMobile\Runtime\ClientAddress;
use OMobile\Tables\AuditTable;

/**
 * Writes down each change, with who made it.
 *
 * @internal
 */
final class AuditLog {
	/** Set while a change of the trusted proxies is written down: by the new list, its maker could claim any address. */
	private ?string $address_before_change = null;

	public function __construct(
		private AuditTable $entries,
		private Authentication $authentication,
		private ClientAddress $address,
	) {}

	/**
	 * @param array<string, mixed>|null $before
	 * @param array<string, mixed>|null $after
	 */
	public function record( string $type, string $verb, string $id, ?array $before, ?array $after ): void {
		$key  = $this->authentication->current_key();
		$user = wp_get_current_user();

		list( $actor_type, $actor_id, $actor_name ) = match ( true ) {
			null !== $key => array( 'api_key', $key['id'], $key['name'] ),
			$user->exists() => array( 'user', $user->ID, Users::plain_name( $user->display_name ) ),
			default => array( defined( 'WP_CLI' ) ? 'cli' : 'system', 0, '' ),
		};
		$ip_address = $this->address_before_change ?? $this->address->get();
		$mail_due   = ChangeMail::is_wanted( "{$type}.{$verb}", $id, isset( $key['expires_at'] ) );

		$this->entries->insert(
			self::subject( $type, $verb, $id ) + compact( 'actor_type', 'actor_id', 'actor_name', 'ip_address', 'before', 'after', 'mail_due' )
		);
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
		$this->entries->insert( self::subject( $type, $verb, $id ) + array( 'actor_type' => 'system' ) + compact( 'before', 'after' ) );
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

	/** @return array{action: string, object_type: string, object_id: string} */
	private static function subject( string $type, string $verb, string $id ): array {
		return array(
			'action'      => "{$type}.{$verb}",
			'object_type' => $type,
			'object_id'   => mb_substr( $id, 0, 191 ),
		);
	}
}
