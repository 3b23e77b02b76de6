<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Access\Users;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Db;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Tables\Clause;
use OMobile\Runtime\Time;
use OMobile\Segments\SegmentSql;
use OMobile\Tables\SegmentsTable;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, or a list of integers.

/**
 * The devices that can get a push.
 *
 * @internal
 * @phpstan-import-type FindPushRecipientsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PushAudienceInput from \OMobile\Runtime\Shapes
 * @phpstan-type Recipient array{id: int, user_id: int, install_id: string, token: string, driver: string, environment: string}
 */
final class RecipientStore {
	private const REACHABLE = 'd.is_active = 1 AND d.is_demo = 0 AND d.push_token IS NOT NULL';

	public function __construct( private SegmentsTable $segments, private Settings $settings ) {}

	/** @param PushAudienceInput $audience */
	public function count( array $audience ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_devices} d WHERE " . $this->condition( $audience ) ) );
	}

	/**
	 * @param PushAudienceInput $audience
	 * @return list<Recipient>
	 */
	public function page( array $audience, int $after_id, int $limit ): array {
		return $this->select( $this->condition( $audience ) . " AND d.id > {$after_id} ORDER BY d.id LIMIT {$limit}" );
	}

	/**
	 * @param PushAudienceInput $audience
	 * @param list<int> $ids
	 * @return array<int, Recipient> Those that are in the audience, by id.
	 */
	public function among( array $audience, array $ids ): array {
		return array_column( $this->select( $this->condition( $audience ) . ' AND ' . Clause::where( array( 'd.id' => $ids ) ) ), null, 'id' );
	}

	/**
	 * @param list<int>  $found
	 * @param array<int> $user_ids
	 * @return list<int> With those of the users who are signed in on a device that can get a push.
	 */
	public function add_reachable_users( array $found, array $user_ids ): array {
		global $wpdb;

		$ids = array_values( array_unique( array_filter( array_map( 'intval', $user_ids ) ) ) );

		if ( ! $ids ) {
			return $found;
		}
		$where     = $this->condition( array( 'user_ids' => $ids ) );
		$reachable = Db::column( $wpdb->get_col( "SELECT DISTINCT d.user_id FROM {$wpdb->omobile_devices} d WHERE {$where}" ) );

		return array( ...$found, ...array_map( 'intval', $reachable ) );
	}

	/** @return FindPushRecipientsOutput */
	public function search( string $search, bool $signed_in ): array {
		global $wpdb;

		$like  = '%' . $wpdb->esc_like( $search ) . '%';
		$match = $wpdb->prepare(
			'(d.install_id LIKE %s OR d.device_model LIKE %s OR u.user_login LIKE %s OR u.user_email LIKE %s OR u.display_name LIKE %s)',
			array( $like, $like, $like, $like, $like )
		);
		$where = self::REACHABLE . " AND {$match}" . ( $signed_in ? ' AND d.user_id > 0' : '' );
		$rows  = $wpdb->get_results(
			"SELECT d.install_id, d.platform, d.device_model, d.user_id, u.display_name
			FROM {$wpdb->omobile_devices} d LEFT JOIN {$wpdb->users} u ON u.ID = d.user_id
			WHERE {$where} ORDER BY d.last_seen_at DESC, d.id DESC LIMIT 20",
			ARRAY_A
		);

		return array_map(
			static fn( array $row ): array => array(
				'install_id'   => $row['install_id'],
				'platform'     => $row['platform'],
				'device_model' => $row['device_model'],
				'user_id'      => (int) $row['user_id'],
				'user_name'    => Users::plain_name( $row['display_name'] ),
			),
			Db::rows( $rows )
		);
	}

	/** Forgets a device's token, unless the device has registered one since. */
	public function forget_token( int $device_id, int $dead_since ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->omobile_devices} SET push_token = NULL, push_token_hash = NULL, push_token_at = NULL
					WHERE id = %d AND (push_token_at IS NULL OR push_token_at <= %s)",
					$device_id,
					Time::sql( $dead_since )
				)
			)
		);
	}

	/** @param PushAudienceInput $audience */
	private function condition( array $audience ): string {
		global $wpdb;

		$segment = isset( $audience['segment_id'] ) ? $this->segments->find( array( 'id' => $audience['segment_id'] ) ) : null;

		return self::REACHABLE . ' AND ' . match ( true ) {
			isset( $audience['install_id'] ) => $wpdb->prepare( 'd.install_id = %s', $audience['install_id'] ),
			isset( $audience['segment_id'] ) => $segment ? SegmentSql::condition( $segment['rules'] ) : '1 = 0',
			default => SegmentSql::condition( isset( $audience['user_ids'] ) ? array( 'user_ids' => $audience['user_ids'] ) : array() ),
		};
	}

	/** @return list<Recipient> */
	private function select( string $where ): array {
		global $wpdb;

		$fallback = $this->settings->get( 'omobile_push_driver' );

		return array_map(
			static fn( array $row ): array => array(
				'id'          => (int) $row['id'],
				'user_id'     => (int) $row['user_id'],
				'install_id'  => $row['install_id'],
				'token'       => $row['push_token'],
				'driver'      => $row['push_provider'] ? $row['push_provider'] : ( Drivers::for_token( $row['push_token'] ) ?? $fallback ),
				'environment' => $row['apns_environment'],
			),
			Db::rows(
				$wpdb->get_results(
					"SELECT d.id, d.user_id, d.install_id, d.push_token, d.push_provider, d.apns_environment
					FROM {$wpdb->omobile_devices} d WHERE {$where}",
					ARRAY_A
				)
			)
		);
	}
}
