<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Content\ImageTag;
use OForum\Posting\Submission;
use OForum\Runtime\Db;
use OForum\Runtime\Deadline;
use OForum\Runtime\Time;
use OForum\Storage\Sql;
use OForum\Tables\ImagePartsTable;
use OForum\Tables\ImagesTable;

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

	public function __construct( private ImagesTable $images, private ImagePartsTable $parts ) {}

	public function add( int $user_id, Picture $picture ): string {
		$image_key = bin2hex( random_bytes( 16 ) );
		$mime      = $picture->mime;
		$bytes     = strlen( $picture->bytes );

		// First, so that pruning finds the parts of an upload that was cut off.
		$this->images->insert( compact( 'image_key', 'user_id', 'mime', 'bytes' ) );
		foreach ( str_split( $picture->bytes, self::PART_BYTES ) as $part => $piece ) {
			$this->parts->insert( compact( 'image_key', 'part' ) + array( 'data' => base64_encode( $piece ) ) );
		}

		return $image_key;
	}

	public function bytes( string $image_key ): string {
		$parts = array_column( $this->parts->all( compact( 'image_key' ) ), 'data' );

		return implode( '', array_map( 'base64_decode', $parts ) );
	}

	/** Gives a post those of its writer's uploads that it is the first to show. */
	public function attach( int $post_id, Submission $post ): void {
		$unused = array(
			'post_id'   => 0,
			'user_id'   => $post->writer->id,
			'image_key' => ImageTag::keys( $post->content ),
		);

		if ( $unused['image_key'] ) {
			$this->images->update( compact( 'post_id' ), $unused );
		}
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		$this->delete( 'post_id IN (' . Sql::ids( $post_ids ) . ')', new Deadline( INF ) );
	}

	/** Those in posts stay, as the posts' text does. */
	public function delete_by( int $user_id ): void {
		$this->delete( "post_id = 0 AND user_id = {$user_id}", new Deadline( INF ) );
		$this->images->update( array( 'user_id' => 0 ), compact( 'user_id' ) );
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		$this->delete( $wpdb->prepare( 'post_id = 0 AND created_at < %s', Time::sql( time() - self::UNUSED_DAYS * DAY_IN_SECONDS ) ), $deadline );
	}

	/** @return array<string, mixed>|null */
	public function find( string $image_key ): ?array {
		return $this->images->find( compact( 'image_key' ) );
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
