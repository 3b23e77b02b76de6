<?php

declare( strict_types=1 );

namespace OMobile\SourceMaps;

use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Tables\Clause;
use OMobile\Runtime\Time;
use OMobile\Tables\SourceMapPartsTable;
use OMobile\Tables\SourceMapsTable;

/**
 * Maps are in the database, not in uploads, where anyone could fetch the app's source.
 *
 * @internal
 * @phpstan-import-type SourceMapShape from \OMobile\Runtime\Shapes
 */
final class SourceMapStore {
	/** As base64 this is half of the smallest max_allowed_packet in common use. */
	private const PART_BYTES = 384 * 1024;

	public function __construct( private SourceMapsTable $maps, private SourceMapPartsTable $parts ) {}

	/**
	 * The map is switched to its new content in one statement, once all of it is stored.
	 *
	 * @param array{platform: string, app_version: string, bundle: string} $release
	 * @return SourceMapShape|null Null if it was deleted at once.
	 */
	public function save( array $release, string $gzip, int $bytes ): ?array {
		$content_id = bin2hex( random_bytes( 16 ) );
		foreach ( str_split( $gzip, self::PART_BYTES ) as $part => $piece ) {
			// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_encode -- Bytes in a text column.
			$this->parts->insert( compact( 'content_id', 'part' ) + array( 'base64' => base64_encode( $piece ) ) );
		}

		$replaced = $this->content_ids( $release );
		$this->maps->upsert( $release + compact( 'content_id', 'bytes' ) + array( 'created_at' => Time::sql() ) );
		$this->parts->delete( array( 'content_id' => $replaced ) );

		return $this->maps->find( $release );
	}

	/** A part's length is a multiple of three, so the parts' base64 can be joined. */
	public function gzip_base64( int $id ): string {
		global $wpdb;

		$parts = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT p.base64 FROM {$wpdb->omobile_source_maps} m
				JOIN {$wpdb->omobile_source_map_parts} p ON p.content_id = m.content_id WHERE m.id = %d ORDER BY p.part",
				$id
			)
		);

		return implode( '', Db::column( $parts ) );
	}

	public function delete( int $id ): void {
		$content_ids = $this->content_ids( compact( 'id' ) );
		$this->maps->delete( compact( 'id' ) );
		$this->parts->delete( array( 'content_id' => $content_ids ) );
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		$left_behind = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT content_id FROM {$wpdb->omobile_source_map_parts}
				WHERE part = 0 AND created_at < %s AND content_id NOT IN (SELECT content_id FROM {$wpdb->omobile_source_maps})",
				Time::sql( time() - HOUR_IN_SECONDS )
			)
		);
		foreach ( Db::column( $left_behind ) as $content_id ) {
			$this->parts->delete( compact( 'content_id' ) );
			if ( $deadline->passed() ) {
				return;
			}
		}
	}

	/**
	 * @param array<string, int|string> $conditions
	 * @return list<string>
	 */
	private function content_ids( array $conditions ): array {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Clause prepares each value.
		return Db::column( $wpdb->get_col( "SELECT content_id FROM {$wpdb->omobile_source_maps} WHERE " . Clause::where( $conditions ) ) );
	}
}
