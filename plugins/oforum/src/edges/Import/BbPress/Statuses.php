<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

/**
 * Which of bbPress's posts are imported.
 *
 * @internal
 */
final class Statuses {
	public const IMPORTED = array( 'publish', 'closed', 'pending', 'private', 'hidden', 'orphan' );

	/** Null for a post that is imported. */
	public static function skip( string $status ): ?string {
		return match ( true ) {
			in_array( $status, self::IMPORTED, true ) => null,
			in_array( $status, array( 'spam', 'trash' ), true ) => $status,
			default => 'unpublished',
		};
	}

	/** @param array<string, mixed>|null $post */
	public static function is_imported( ?array $post, string $type ): bool {
		return $post && $type === $post['post_type'] && null === self::skip( $post['post_status'] );
	}
}
