<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;
use OMobile\Tables\RefreshRequestsTable;

/**
 * Remembers what a refresh with a `request_id` was answered, in case the reply is lost.
 * A token is signed anew from its times, so only those and its hash are kept.
 *
 * @internal
 */
final class RefreshRequestStore {
	public function __construct( private RefreshRequestsTable $table ) {}

	public function add( string $token, string $request_id, string $successor, int $issued_at, int $expires_at ): void {
		$this->table->insert_if_new(
			array(
				'request_hash'   => self::request_hash( $token, $request_id ),
				'successor_hash' => hash( 'sha256', $successor ),
				'issued_at'      => Time::sql( $issued_at ),
				'expires_at'     => Time::sql( $expires_at ),
			)
		);
	}

	/** @return array{issued_at: int, expires_at: int}|null Null unless this very request was answered before, with a token that is still unused. */
	public function unused_successor( string $token, string $request_id ): ?array {
		global $wpdb;

		$row = Db::row(
			$wpdb->get_row(
				$wpdb->prepare(
					"SELECT r.issued_at, r.expires_at FROM {$wpdb->omobile_refresh_requests} r
					JOIN {$wpdb->omobile_refresh_tokens} t ON t.token_hash = r.successor_hash
					WHERE r.request_hash = %s AND t.consumed_at IS NULL",
					self::request_hash( $token, $request_id )
				),
				ARRAY_A
			)
		);

		return $row ? array(
			'issued_at'  => Time::timestamp( $row['issued_at'] ),
			'expires_at' => Time::timestamp( $row['expires_at'] ),
		) : null;
	}

	/** A token that is used did arrive, so the requests that led to it are done with. */
	public function delete_leading_to( string $token ): void {
		$this->table->delete( array( 'successor_hash' => hash( 'sha256', $token ) ) );
	}

	private static function request_hash( string $token, string $request_id ): string {
		return hash( 'sha256', "{$token}:{$request_id}" );
	}
}
