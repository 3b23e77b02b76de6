<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Content\Text;
use OForum\Runtime\RateLimitStore;

/**
 * Gives each thread an address of its own. Core looks for a free slug before it inserts, so two
 * requests at once find the same one, and the posts table has no unique key to stop the second.
 *
 * @internal
 */
final class Slugs {
	/** Long enough for the post that reserved a slug to be stored, where core's own look finds it. */
	private const RESERVED_SECONDS = 60;

	public function __construct( private RateLimitStore $limits, private SlugStore $store ) {}

	/** @param array<string, mixed> $data */
	public static function is_thread_row( array $data ): bool {
		return 'of_thread' === $data['post_type'];
	}

	/**
	 * @param array<string, mixed> $data    A thread's row, on its way into the posts table.
	 * @param array<string, mixed> $checked
	 * @param array<string, mixed> $given   What wp_insert_post() was given.
	 * @return array<string, mixed>
	 */
	public function make_unique( array $data, array $checked, array $given ): array {
		$id     = (int) ( $given['ID'] ?? 0 );
		$wanted = (string) ( $given['post_name'] ?? '' );

		// Core gives no slug to a member's pending post, nor a good one to a title of emoji or punctuation.
		if ( ( ! $id && '' === $wanted ) || '' === $data['post_name'] ) {
			$from_title        = Text::slug( Text::decode( wp_unslash( (string) $data['post_title'] ) ), 'thread' );
			$data['post_name'] = self::unused( sanitize_title( $wanted, $from_title ), $id );
		} elseif ( in_array( $data['post_status'], array( 'pending', 'draft' ), true ) ) {
			// Core lets unpublished posts share a slug, but a waiting thread has a page too.
			$data['post_name'] = self::unused( $data['post_name'], $id );
		}
		if ( ! $id ) {
			$data['post_name'] = $this->reserve( $data['post_name'], 0 );
		}

		return $data;
	}

	/** Returns the slug, or one with a suffix if another request has just reserved it. */
	public function reserve( string $wanted, int $id ): string {
		$slug   = $wanted;
		$suffix = 1;
		while ( $this->limits->take( "slug:{$slug}", 1, self::RESERVED_SECONDS ) ) {
			$slug = self::unused( _truncate_post_slug( $wanted, 190 ) . '-' . ( ++$suffix ), $id );
		}

		return $slug;
	}

	public static function unused( string $slug, int $id ): string {
		return wp_unique_post_slug( $slug, $id, 'publish', 'of_thread', 0 );
	}

	/** The oldest thread keeps the address, which has always led to it. */
	public function separate_twins(): void {
		foreach ( $this->store->later_twins() as $id => $slug ) {
			$this->store->rename( $id, self::unused( $slug, $id ) );
		}
	}
}
