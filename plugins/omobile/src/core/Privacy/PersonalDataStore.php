<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- The statements are built from our own names; conditions() prepares the values.

/**
 * Knows which rows, across the plugin, are about a person.
 *
 * @internal
 */
final class PersonalDataStore {
	public const BATCH = 500;

	/** @param list<string> $identifiers */
	public function person( int $user_id, array $identifiers = array() ): Person {
		global $wpdb;

		// An install that has not registered has no device, only a sign-in.
		$installs = $wpdb->prepare( "SELECT install_id FROM {$wpdb->omobile_devices} WHERE user_id = %d UNION SELECT s.install_id FROM {$wpdb->omobile_auth_sessions} s LEFT JOIN {$wpdb->omobile_devices} d ON d.install_id = s.install_id WHERE s.user_id = %d AND d.id IS NULL", $user_id, $user_id );

		return new Person( $user_id, $identifiers, $user_id ? Db::column( $wpdb->get_col( $installs ) ) : array() );
	}

	public function person_with_email( string $email ): Person {
		$user = get_user_by( 'email', $email );

		return $user ? $this->person( $user->ID, array( $user->user_email, $user->user_login ) ) : $this->person( 0, array( $email ) );
	}

	/** @return array<string, list<array<string, mixed>>> One batch of each kind of record. */
	public function export( Person $person, int $page ): array {
		global $wpdb;

		$is      = self::conditions( $person );
		$selects = array(
			'devices'         => "id, install_id, platform, app_version, os_version, device_model, locale, timezone, push_token, created_at, last_seen_at FROM {$wpdb->omobile_devices} WHERE {$is['install']}",
			'sign_ins'        => "id, install_id, ip_address, created_at, refreshed_at AS last_seen_at FROM {$wpdb->omobile_auth_sessions} WHERE {$is['user']}",
			'failed_sign_ins' => "id, identifier, ip_address, created_at FROM {$wpdb->omobile_login_attempts} WHERE {$is['user']} OR {$is['identifier']}",
			'active_days'     => "id, install_id, date, app_version FROM {$wpdb->omobile_active_days} WHERE {$is['install']}",
			'sessions'        => "id, install_id, app_version, started_at, ended_at FROM {$wpdb->omobile_sessions} WHERE {$is['telemetry']}",
			'events'          => "id, install_id, app_version, event_name, properties, occurred_at FROM {$wpdb->omobile_telemetry} WHERE {$is['telemetry']}",
			'crashes'         => "id, install_id, app_version, os_version, device_model, message, stack_trace, breadcrumbs, occurred_at FROM {$wpdb->omobile_crash_reports} WHERE {$is['install']}",
			'pushes'          => "d.id AS id, p.title, p.body, d.status, d.attempted_at, d.opened_at FROM {$wpdb->omobile_push_deliveries} d JOIN {$wpdb->omobile_push_queue} p ON p.id = d.push_id WHERE d.device_id IN (SELECT id FROM {$wpdb->omobile_devices} WHERE {$is['install']})",
			'changes'         => "id, action, ip_address, created_at FROM {$wpdb->omobile_audit} WHERE {$is['actor']}",
		);

		return array_map( static fn( string $select ): array => Db::rows( $wpdb->get_results( "SELECT {$select} ORDER BY 1 LIMIT " . self::BATCH . ' OFFSET ' . ( $page - 1 ) * self::BATCH, ARRAY_A ) ), $selects );
	}

	/** Deletes one batch of what they did in the app, and returns its size. */
	public function delete_activity( Person $person ): int {
		global $wpdb;

		$is = self::conditions( $person );

		return $this->delete_batch( $wpdb->omobile_telemetry, $is['telemetry'] )
			+ $this->delete_batch( $wpdb->omobile_sessions, $is['telemetry'] )
			+ $this->delete_batch( $wpdb->omobile_active_days, $is['install'] )
			+ $this->delete_batch( $wpdb->omobile_login_attempts, "{$is['user']} OR {$is['identifier']}" )
			+ $this->delete_batch( $wpdb->omobile_account_mail, $is['identifier'] )
			+ $this->delete_batch( $wpdb->omobile_webhook_deliveries, self::mentions_device( 'payload', "event = 'device.registered'", $person ) );
	}

	/** Their copies in the audit log go too. Returns how many rows changed. */
	public function delete_devices( Person $person ): int {
		global $wpdb;

		$copies = "object_type = 'device' AND (" . self::mentions_device( 'before_value', '1 = 1', $person ) . ' OR ' . self::mentions_device( 'after_value', '1 = 1', $person ) . ')';

		return Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_audit} SET before_value = 'null', after_value = 'null' WHERE {$copies}" ) )
			+ Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_audit} SET object_id = '' WHERE object_type = 'push' AND " . self::among( 'object_id', $person->install_ids ) ) )
			+ Db::changed( $wpdb->query( "DELETE FROM {$wpdb->omobile_devices} WHERE " . self::conditions( $person )['install'] ) );
	}

	/** The entries stay, without saying who. Returns how many changed. */
	public function anonymise_audit( Person $person ): int {
		global $wpdb;

		$locks = array_map( static fn( string $identifier ): string => $wpdb->prepare( 'object_id = %s OR object_id LIKE %s', $identifier, $wpdb->esc_like( $identifier ) . ' %' ), $person->identifiers );

		return Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_audit} SET actor_id = 0, actor_name = '', ip_address = '' WHERE " . self::conditions( $person )['actor'] ) )
			+ Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_audit} SET object_id = '' WHERE object_type = 'lock' AND (" . implode( ' OR ', array( '1 = 0', ...$locks ) ) . ')' ) )
			+ Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_audit} SET before_value = 'null', ip_address = '' WHERE object_type = 'session' AND before_value = %s", "{\"user_id\":{$person->user_id}}" ) ) );
	}

	/** Deleting by id locks nobody else's rows. */
	private function delete_batch( string $table, string $where ): int {
		global $wpdb;

		$ids = Db::column( $wpdb->get_col( "SELECT id FROM {$table} WHERE {$where} LIMIT " . self::BATCH ) );

		return $ids ? Db::changed( $wpdb->query( "DELETE FROM {$table} WHERE id IN (" . implode( ',', $ids ) . ')' ) ) : 0;
	}

	/** @return array{user: string, install: string, identifier: string, telemetry: string, actor: string} */
	private static function conditions( Person $person ): array {
		$user    = $person->user_id ? "user_id = {$person->user_id}" : '1 = 0';
		$install = self::among( 'install_id', $person->install_ids );

		return compact( 'user', 'install' ) + array(
			'identifier' => self::among( 'identifier', $person->identifiers ),
			// On a shared device, what someone else did while signed in is not theirs.
			'telemetry'  => "{$user} OR ({$install} AND user_id = 0)",
			'actor'      => $person->user_id ? "actor_type = 'user' AND actor_id = {$person->user_id}" : '1 = 0',
		);
	}

	/** @param string $is_device Holds for the rows whose JSON is a device. */
	private static function mentions_device( string $json_column, string $is_device, Person $person ): string {
		global $wpdb;

		$like     = static fn( string $text ): string => "{$json_column} LIKE " . $wpdb->prepare( '%s', '%' . $wpdb->esc_like( $text ) . '%' );
		$as_owner = $person->user_id ? "({$is_device} AND " . $like( "\"user_id\":{$person->user_id}," ) . ')' : '1 = 0';

		return implode( ' OR ', array( $as_owner, ...array_map( $like, $person->install_ids ) ) );
	}

	/** @param list<string> $values */
	private static function among( string $column, array $values ): string {
		global $wpdb;

		return $values ? "{$column} IN (" . $wpdb->prepare( implode( ', ', array_fill( 0, count( $values ), '%s' ) ), $values ) . ')' : '1 = 0';
	}
}
