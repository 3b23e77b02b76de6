<?php

declare( strict_types=1 );

namespace OForum\Wxr;

use OForum\Storage\PostTypes;

/**
 * A room, thread or reply of a file from Tools > Export, as the WordPress Importer has parsed it.
 *
 * @internal
 */
final class Item {
	/** @param array<string, string> $meta The forum's own keys. */
	private function __construct(
		public int $id,
		public string $type,
		public string $site,
		public string $date,
		public int $parent_id,
		public bool $has_author,
		public array $meta,
	) {}

	/** Null for any other kind of post. */
	public static function of( mixed $post ): ?self {
		if ( ! is_array( $post ) || ! PostTypes::has( $post['post_type'] ?? null ) ) {
			return null;
		}
		$meta = array_column( array_filter( $post['postmeta'] ?? array(), array( self::class, 'is_own_meta' ) ), 'value', 'key' );

		return new self(
			(int) $post['post_id'],
			$post['post_type'],
			self::site_of( (string) $post['guid'] ),
			(string) $post['post_date'],
			(int) $post['post_parent'],
			'' !== (string) $post['post_author'],
			array_map( array( self::class, 'text' ), $meta )
		);
	}

	/** @param array<string, mixed> $entry */
	public static function is_own_meta( array $entry ): bool {
		return str_starts_with( (string) $entry['key'], 'of_' );
	}

	/** Which site made a post, as a name that fits the import ledger. Ids mean something only within one. */
	public static function site_of( string $guid ): string {
		return 'wxr:' . substr( md5( wp_parse_url( $guid, PHP_URL_HOST ) . ':' . wp_parse_url( $guid, PHP_URL_PORT ) ), 0, 16 );
	}

	public function number( string $key ): int {
		return (int) ( $this->meta[ $key ] ?? 0 );
	}

	/** The file has meta as the database does, where a text that looks serialised is serialised once more. */
	private static function text( mixed $stored ): string {
		$stored = (string) $stored;

		return is_serialized_string( $stored ) ? (string) maybe_unserialize( $stored ) : $stored;
	}
}
