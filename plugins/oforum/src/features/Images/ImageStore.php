<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Content\ImageTag;
use OForum\Posting\Submission;
use OForum\Runtime\Db;
use OForum\Runtime\Deadline;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.
// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- $wpdb takes only valid text.

/**
 * Images live in the database. A file could be fetched past the visibility rule, and would be on one host only.
 *
 * @internal
 */
final class ImageStore {
	/** In base64 this stays under the smallest usual max_allowed_packet, 1 MB. */
	private const PART_BYTES  = 600000;
	private const UNUSED_DAYS = 30;

	public function add( int $user_id, Picture $picture ): string {
		global $wpdb;

		$key = bin2hex( random_bytes( 16 ) );
		// First, so that pruning finds the parts of an upload that was cut off.
		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_images} (image_key, user_id, mime, bytes, created_at) VALUES (%s, %d, %s, %d, %s)", $key, $user_id, $picture->mime, strlen( $picture->bytes ), Time::sql() ) ) );
		foreach ( str_split( $picture->bytes, self::PART_BYTES ) as $part => $bytes ) {
			Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_image_parts} (image_key, part, data) VALUES (%s, %d, %s)", $key, $part, base64_encode( $bytes ) ) ) );
		}

		return $key;
	}

	/** @return array<string, mixed>|null */
	public function find( string $key ): ?array {
		global $wpdb;

		return Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->of_images} WHERE image_key = %s", $key ), ARRAY_A ) );
	}

	public function bytes( string $key ): string {
		global $wpdb;

		return implode( '', array_map( 'base64_decode', Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT data FROM {$wpdb->of_image_parts} WHERE image_key = %s ORDER BY part", $key ) ) ) ) );
	}

	/** Gives a post those of its writer's uploads that it is the first to show. */
	public function attach( int $post_id, Submission $post ): void {
		global $wpdb;

		$keys = ImageTag::keys( $post->content );
		if ( $keys ) {
			$list = Sql::texts( $keys );
			Db::changed( $wpdb->query( "UPDATE {$wpdb->of_images} SET post_id = {$post_id} WHERE post_id = 0 AND user_id = {$post->writer->id} AND image_key IN ({$list})" ) );
		}
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		$this->delete( 'post_id IN (' . Sql::ids( $post_ids ) . ')', new Deadline( INF ) );
	}

	/** Those in posts stay, as the posts' text does. */
	public function delete_by( int $user_id ): void {
		global $wpdb;

		$this->delete( "post_id = 0 AND user_id = {$user_id}", new Deadline( INF ) );
		Db::changed( $wpdb->update( $wpdb->of_images, array( 'user_id' => 0 ), compact( 'user_id' ) ) );
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		$this->delete( $wpdb->prepare( 'post_id = 0 AND created_at < %s', Time::sql( time() - self::UNUSED_DAYS * DAY_IN_SECONDS ) ), $deadline );
	}

	private function delete( string $where, Deadline $deadline ): void {
		global $wpdb;

		do {
			$keys = Db::column( $wpdb->get_col( "SELECT image_key FROM {$wpdb->of_images} WHERE {$where} LIMIT 50" ) );
			$list = Sql::texts( $keys );
			foreach ( $keys ? array( $wpdb->of_image_parts, $wpdb->of_images ) : array() as $table ) {
				Db::changed( $wpdb->query( "DELETE FROM {$table} WHERE image_key IN ({$list})" ) );
			}
		} while ( $keys && ! $deadline->passed() );
	}
}
