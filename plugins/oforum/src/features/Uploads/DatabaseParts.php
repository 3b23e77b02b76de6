<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Tables\ImagePartsTable;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- $wpdb takes only valid text.

/**
 * Uploads in the database, where release 1.0.0 kept them all.
 *
 * @internal
 */
final class DatabaseParts {
	public function __construct( private ImagePartsTable $parts ) {}

	/** @param iterable<string> $pieces */
	public function write( Upload $upload, iterable $pieces ): void {
		$part = 0;
		foreach ( $pieces as $piece ) {
			$this->parts->insert( self::row( $upload, $part++ ) + array( 'data' => base64_encode( $piece ) ) );
		}
	}

	/** @return iterable<string> It ends early if a part is missing. */
	public function read( Upload $upload ): iterable {
		$count = $upload->piece_count();
		for ( $part = 0; $part < $count; $part++ ) {
			$row = $this->parts->find( self::row( $upload, $part ) );
			if ( ! $row ) {
				return;
			}

			yield base64_decode( $row['data'] );
		}
	}

	public function remove( Upload $upload ): void {
		$this->parts->delete( array( 'image_key' => $upload->key ) );
	}

	/** @return array{image_key: string, part: int} */
	private static function row( Upload $upload, int $part ): array {
		return array(
			'image_key' => $upload->key,
			'part'      => $part,
		);
	}
}
