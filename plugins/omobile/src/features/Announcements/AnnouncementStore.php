<?php

declare( strict_types=1 );

namespace OMobile\Announcements;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type AnnouncementInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 */
final class AnnouncementStore {
	/**
	 * Newest first.
	 *
	 * @return list<AnnouncementShape>
	 */
	public function all(): array {
		global $wpdb;

		return array_map( array( self::class, 'shape' ), Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_announcements} ORDER BY id DESC", ARRAY_A ) ) );
	}

	/** @return AnnouncementShape|null */
	public function find( int $id ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_announcements} WHERE id = %d", $id ), ARRAY_A ) );

		return $row ? self::shape( $row ) : null;
	}

	/**
	 * Returns the id, which is new if none was given.
	 *
	 * @param AnnouncementInput $input
	 */
	public function save( ?int $id, array $input ): int {
		global $wpdb;

		$row = array(
			'active'     => (int) $input['active'],
			'is_demo'    => 0,
			'updated_at' => Time::sql(),
		) + $input;
		Db::changed( $id ? $wpdb->update( $wpdb->omobile_announcements, $row, array( 'id' => $id ) ) : $wpdb->insert( $wpdb->omobile_announcements, $row + array( 'created_at' => Time::sql() ) ) );

		return $id ?? $wpdb->insert_id;
	}

	public function delete( int $id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->omobile_announcements, array( 'id' => $id ) ) );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return AnnouncementShape
	 */
	private static function shape( array $row ): array {
		return array(
			'id'         => (int) $row['id'],
			'type'       => $row['type'],
			'title'      => $row['title'],
			'body'       => $row['body'],
			'starts_at'  => Time::iso( $row['starts_at'] ),
			'expires_at' => Time::iso( $row['expires_at'] ),
			'active'     => (bool) $row['active'],
			'segment_id' => $row['segment_id'] ? (int) $row['segment_id'] : null,
			'is_demo'    => (bool) $row['is_demo'],
			'updated_at' => Time::iso( (string) $row['updated_at'] ),
		);
	}
}
