<?php

declare( strict_types=1 );

namespace OForum\Storage;

use OForum\Content\Text;
use OForum\Runtime\Db;
use OForum\Runtime\Failure;
use WP_Post;

/**
 * Core's post functions, without their slashes and with their failures thrown.
 *
 * @internal
 */
final class Posts {
	/** @param array<string, mixed> $fields As for wp_insert_post(). With an `ID`, only the given ones change. */
	public static function save( array $fields ): int {
		$id = isset( $fields['ID'] ) ? wp_update_post( wp_slash( $fields ), true ) : wp_insert_post( wp_slash( $fields ), true );
		if ( is_wp_error( $id ) ) {
			throw self::failure();
		}

		return $id;
	}

	/** @param array<string, int|string> $values */
	public static function set_meta( int $id, array $values ): void {
		foreach ( $values as $key => $value ) {
			if ( ! update_post_meta( $id, $key, wp_slash( (string) $value ) ) ) {
				Db::assert_ok();
			}
		}
	}

	/** @param 'wp_trash_post'|'wp_untrash_post' $change */
	public static function move( string $change, int $id ): void {
		if ( ! $change( $id ) ) {
			throw self::failure();
		}
	}

	/**
	 * Loads posts in one query, and what PostMeta gives of them in another.
	 *
	 * @param array<int> $ids
	 * @return array<int, WP_Post>
	 */
	public static function many( array $ids, bool $with_meta = true ): array {
		$ids = array_unique( $ids );
		_prime_post_caches( $ids, false, false );
		if ( $with_meta ) {
			PostMeta::load( $ids );
		}

		return array_column( array_filter( array_map( 'get_post', $ids ), static fn( mixed $post ): bool => $post instanceof WP_Post ), null, 'ID' );
	}

	/** As plain text. */
	public static function title( int $id ): string {
		return Text::decode( (string) get_post_field( 'post_title', $id, 'raw' ) );
	}

	private static function failure(): Failure {
		$message = __( 'WordPress could not save this. Try again; if it keeps failing, the server’s error log has the cause.', 'oforum' );

		return new Failure( 'oforum_not_saved', $message, 500 );
	}
}
