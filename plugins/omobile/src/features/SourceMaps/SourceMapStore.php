<?php

declare( strict_types=1 );

namespace OMobile\SourceMaps;

use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Time;

/**
 * Maps are in the database, not in uploads, where anyone could fetch the app's source.
 *
 * @internal
 * @phpstan-import-type SourceMapShape from \OMobile\Runtime\Shapes
 */
final class SourceMapStore {
	/** As base64 this is half of the smallest max_allowed_packet in common use. */
	private const PART_BYTES = 384 * 1024;

	/**
	 * The map is switched to its new content in one statement, once all of it is stored.
	 *
	 * @return SourceMapShape|null Null if it was deleted at once.
	 */
	public function save( string $platform, string $app_version, string $bundle, string $gzip, int $bytes ): ?array {
		global $wpdb;

		$content_id = bin2hex( random_bytes( 16 ) );
		foreach ( str_split( $gzip, self::PART_BYTES ) as $part => $piece ) {
			// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_encode -- Bytes in a text column.
			Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->omobile_source_map_parts} (content_id, part, base64, created_at) VALUES (%s, %d, %s, %s)", $content_id, $part, base64_encode( $piece ), Time::sql() ) ) );
		}

		$where    = $wpdb->prepare( 'platform = %s AND app_version = %s AND bundle = %s', $platform, $app_version, $bundle );
		$replaced = $this->content_id( $where );
		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->omobile_source_maps} (platform, app_version, bundle, content_id, bytes, created_at) VALUES (%s, %s, %s, %s, %d, %s)
					ON DUPLICATE KEY UPDATE content_id = VALUES(content_id), bytes = VALUES(bytes), created_at = VALUES(created_at)",
					$platform,
					$app_version,
					$bundle,
					$content_id,
					$bytes,
					Time::sql()
				)
			)
		);
		$this->delete_content( $replaced );

		return $this->select( $where )[0] ?? null;
	}

	/** @return SourceMapShape|null */
	public function find( int $id ): ?array {
		global $wpdb;

		return $this->select( $wpdb->prepare( 'id = %d', $id ) )[0] ?? null;
	}

	/** A part's length is a multiple of three, so the parts' base64 can be joined. */
	public function gzip_base64( int $id ): string {
		global $wpdb;

		return implode( '', Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT p.base64 FROM {$wpdb->omobile_source_maps} m JOIN {$wpdb->omobile_source_map_parts} p ON p.content_id = m.content_id WHERE m.id = %d ORDER BY p.part", $id ) ) ) );
	}

	/** @return array{list<SourceMapShape>, int} The page and the total. */
	public function page( string $platform, string $app_version, int $page, int $per_page ): array {
		global $wpdb;

		$where = $wpdb->prepare( "%s IN ('', platform) AND %s IN ('', app_version)", $platform, $app_version );

		return array(
			$this->select( $where, $per_page, ( $page - 1 ) * $per_page ),
			// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Prepared above.
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_source_maps} WHERE {$where}" ) ),
		);
	}

	public function delete( int $id ): void {
		global $wpdb;

		$content_id = $this->content_id( $wpdb->prepare( 'id = %d', $id ) );
		Db::changed( $wpdb->delete( $wpdb->omobile_source_maps, array( 'id' => $id ) ) );
		$this->delete_content( $content_id );
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		foreach ( Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT content_id FROM {$wpdb->omobile_source_map_parts} WHERE part = 0 AND created_at < %s AND content_id NOT IN (SELECT content_id FROM {$wpdb->omobile_source_maps})", Time::sql( time() - HOUR_IN_SECONDS ) ) ) ) as $content_id ) {
			$this->delete_content( $content_id );
			if ( $deadline->passed() ) {
				return;
			}
		}
	}

	private function content_id( string $where ): ?string {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Every caller prepares the condition.
		return Db::value( $wpdb->get_var( "SELECT content_id FROM {$wpdb->omobile_source_maps} WHERE {$where}" ) );
	}

	private function delete_content( ?string $content_id ): void {
		global $wpdb;

		if ( null !== $content_id ) {
			Db::changed( $wpdb->delete( $wpdb->omobile_source_map_parts, array( 'content_id' => $content_id ) ) );
		}
	}

	/** @return list<SourceMapShape> */
	private function select( string $where, int $limit = 1, int $offset = 0 ): array {
		global $wpdb;

		return array_map(
			static fn( array $row ): array => array(
				'id'          => (int) $row['id'],
				'platform'    => $row['platform'],
				'app_version' => $row['app_version'],
				'bundle'      => $row['bundle'],
				'bytes'       => (int) $row['bytes'],
				'created_at'  => Time::iso( (string) $row['created_at'] ),
			),
			// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Every caller prepares the condition.
			Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_source_maps} WHERE {$where} ORDER BY created_at DESC, id DESC LIMIT %d OFFSET %d", $limit, $offset ), ARRAY_A ) )
		);
	}
}
